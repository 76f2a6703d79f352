import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { heldStoreTransaction } from '@/lib/platform/db/handles';
import {
  addCustomer,
  addProduct,
  anAddress,
  buy,
  lineOf,
  mailedLink,
  newPassword,
  partLike,
  readyCart,
  statusOf,
  submitCart,
} from '../support/client';
import { changeSharing, openStore, superUser } from '../support/mall';

const preview = (store, wish) => superUser.post(`/admin/stores/${store.slug}/sharing/preview`, wish);
const rowsOf = (move) => Object.fromEntries(move.rows.map((row) => [row.kind, row]));
const names = async (client, path, key = 'name') => (await client.get(path)).items.map((item) => item[key]).sort();
const addRate = (store, rate) => store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate });
const addGroup = (store, name) => store.admin.post('/admin/customer-groups', { name });

test('a store that joins a pool brings its customers, and adopts the tax table', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  await Promise.all([addRate(host, '10'), addRate(joiner, '5'), addGroup(host, 'Trade'), addGroup(joiner, 'Club')]);
  const customer = await addCustomer(joiner);
  await joiner.admin.patch(`/admin/customers/${customer.id}`, { groupId: (await addGroup(joiner, 'TRADE')).id });
  const product = await addProduct(joiner);
  const order = await buy(customer.client, [lineOf(product)]);
  const cart = await readyCart(customer.client, [lineOf(product)]);

  const foreseen = await preview(joiner, { shareCustomersWith: host.slug });
  expect(rowsOf(foreseen.customers)).toMatchObject({
    customers: { copied: 1, merged: { count: 0 } },
    groups: { copied: 1, merged: { examples: ['TRADE'] } },
    taxRates: { copied: 0, dropped: { examples: ['US 5%'] } },
  });
  expect(await statusOf(host.guest, 'POST', '/sessions', customer)).toBe(401);
  expect(await changeSharing(joiner, { shareCustomersWith: host.slug })).toMatchObject(foreseen);

  expect(await statusOf(host.guest, 'POST', '/sessions', customer)).toBe(201);
  expect((await host.admin.get('/admin/customer-groups')).items).toMatchObject([
    { name: 'Club', members: 0 },
    { name: 'Trade', members: 1 },
  ]);
  expect(await names(joiner.admin, '/admin/tax-rates', 'rate')).toEqual(['10']);
  expect((await customer.client.get('/me/orders')).items).toEqual([order]);
  expect((await customer.client.get(`/carts/${cart.id}`)).totals.tax).toBe(100);
  expect((await host.admin.get('/admin/orders')).total).toBe(0);
});

test('one email on both sides becomes one account, which only a mailed link opens', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  const there = await addCustomer(host);
  const here = await addCustomer(joiner, { email: there.email });
  const { email } = there;
  const orders = [
    await buy(there.client, [lineOf(await addProduct(host))]),
    await buy(here.client, [lineOf(await addProduct(joiner))]),
  ];
  for (const { client } of [there, here]) await client.post('/me/addresses', { address: anAddress });
  await here.client.post('/me/addresses', { address: { ...anAddress, city: 'Miami' } });
  await joiner.admin.patch(`/admin/customers/${here.id}`, { groupId: (await addGroup(joiner, 'Trade')).id });
  await host.admin.post(`/admin/customers/${there.id}/password-resets`);
  const oldLink = await mailedLink(host.root, '/admin/outbox', email);

  const done = await changeSharing(joiner, { shareCustomersWith: host.slug });
  expect(rowsOf(done.customers).customers).toMatchObject({ copied: 0, merged: { examples: [email] } });
  for (const account of [there, here]) {
    expect(await statusOf(host.guest, 'POST', '/sessions', account)).toBe(401);
    expect(await statusOf(account.client, 'GET', '/me')).toBe(401);
  }
  const password = newPassword();
  expect(await statusOf(host.guest, 'POST', '/password', { token: oldLink.searchParams.get('token'), password })).toBe(
    422,
  );

  const link = await mailedLink(joiner.root, '/admin/outbox', email);
  await joiner.guest.post('/password', { token: link.searchParams.get('token'), password });
  const owner = host.guest.as((await host.guest.post('/sessions', { email, password })).token);
  expect((await owner.get('/me/orders')).items).toEqual([orders[0]]);
  expect((await owner.at(joiner.host).get('/me/orders')).items).toEqual([{ ...orders[1], customerId: there.id }]);
  expect((await owner.get('/me/addresses')).items.map(({ city }) => city)).toEqual(['Tampa', 'Miami']);
  expect((await host.admin.get(`/admin/customers/${there.id}`)).group).toBe('Trade');
});

test('a store that leaves a pool takes copies of its own customers, and no others', async () => {
  const host = await openStore();
  const leaver = await openStore({ shareCustomersWith: host.slug });
  await addRate(host, '10');
  const [registered, buyer, stranger] = [await addCustomer(leaver), await addCustomer(host), await addCustomer(host)];
  await buyer.client.post('/me/addresses', { address: anAddress });
  const order = await buy(buyer.client.at(leaver.host), [lineOf(await addProduct(leaver))]);
  await changeSharing(leaver, { shareCustomersWith: null });
  await addRate(host, '1');
  await leaver.admin.patch(`/admin/customers/${buyer.id}`, { firstName: 'Changed' });

  expect(await names(leaver.admin, '/admin/customers', 'email')).toEqual([registered.email, buyer.email].sort());
  expect(await names(host.admin, '/admin/customers', 'firstName')).toEqual(['Test', 'Test', 'Test']);
  expect(await names(leaver.admin, '/admin/tax-rates', 'rate')).toEqual(['10']);
  expect(await statusOf(leaver.guest, 'POST', '/sessions', stranger)).toBe(401);
  expect(await statusOf(buyer.client.at(leaver.host), 'GET', '/me')).toBe(401);
  const again = leaver.guest.as((await leaver.guest.post('/sessions', buyer)).token);
  expect((await again.get('/me/orders')).items).toEqual([order]);
  expect((await again.get('/me/addresses')).total).toBe(1);
});

test('a store that joins a catalogue keeps selling, under new slugs where they clash', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  await addProduct(host, { slug: 'mug', name: 'Their Mug', manufacturer: 'Kiln' });
  await addProduct(host, { slug: `mug-${joiner.slug}` });
  await joiner.admin.post('/admin/categories', { name: 'Cups' });
  const mug = await addProduct(joiner, {
    slug: 'mug',
    name: 'Our Mug',
    manufacturer: 'Kiln',
    categories: ['cups'],
    stock: 5,
  });
  await addProduct(joiner, { slug: 'jug' });
  const order = await buy(joiner.guest, [lineOf(mug)]);
  const cart = await readyCart(joiner.guest, [lineOf(mug)]);

  const { products } = await changeSharing(joiner, { shareProductsWith: host.slug });
  const renamed = `mug-${joiner.slug}-2`;
  expect(rowsOf(products)).toMatchObject({
    products: { copied: 2, renamed: { examples: [{ from: 'mug', to: renamed }] } },
    manufacturers: { merged: { count: 1 } },
  });
  expect(await names(joiner.guest, '/products', 'slug')).toEqual(['jug', renamed]);
  expect((await joiner.guest.get('/products?category=cups')).items).toMatchObject([
    { name: 'Our Mug', manufacturer: 'Kiln' },
  ]);
  expect((await host.guest.get('/products/mug')).name).toBe('Their Mug');
  expect((await host.guest.get('/products')).total).toBe(2);
  expect(partLike(order, await joiner.guest.get(`/orders/${order.key}`))).toEqual(order);
  expect((await submitCart(joiner.guest, cart)).status).toBe(201);
});

test('a store that leaves a catalogue takes what it lists, and nothing is common afterwards', async () => {
  const host = await openStore();
  const leaver = await openStore({ shareProductsWith: host.slug });
  const both = await addProduct(host, { slug: 'both', stock: 5 });
  await addProduct(host, { slug: 'theirs' });
  await addProduct(leaver, { slug: 'ours' });
  await leaver.admin.post('/admin/listings', { products: ['both'], percent: '10' });
  await changeSharing(leaver, { shareProductsWith: null });
  await leaver.admin.patch('/admin/products/both', { name: 'Renamed' });

  expect((await buy(leaver.guest, [lineOf(both, 2)])).totals.total).toBe(2200);
  expect(await host.admin.get('/admin/products/both')).toEqual(both);
  expect(await names(leaver.guest, '/products', 'slug')).toEqual(['both', 'ours']);
  for (const { admin } of [host, leaver]) expect((await admin.get('/admin/shared-products')).total).toBe(0);
});

test('on coming back, an unchanged product is one again and a changed one is kept beside it', async () => {
  const host = await openStore();
  const store = await openStore({ shareProductsWith: host.slug });
  const same = await addProduct(host, { slug: 'same', manufacturer: 'Kiln', stock: 5 });
  const edited = await addProduct(host, { slug: 'edited' });
  await store.admin.post('/admin/listings', { products: 'all' });
  await changeSharing(store, { shareProductsWith: null });
  await store.admin.patch('/admin/products/edited', { name: 'Edited Apart' });
  const cart = await readyCart(store.guest, [lineOf(same), lineOf(edited)]);
  await changeSharing(store, { shareProductsWith: host.slug });

  expect((await submitCart(store.guest, cart)).body.lines.map(({ slug }) => slug)).toEqual([
    'same',
    `edited-${store.slug}`,
  ]);
  expect((await host.admin.get('/admin/products/same')).variants[0].stock).toBe(4);
  expect(await host.admin.get('/admin/products/edited')).toEqual(edited);
});

test('a write that was meant for the old scope is refused, not lost', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  const stale = await storeById(joiner.id);
  await changeSharing(joiner, { shareCustomersWith: host.slug });

  await expect(heldStoreTransaction(stale, async () => 'written')).rejects.toMatchObject({ code: 'conflict' });
});

test('every order that is confirmed while the sharing changes is there afterwards', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  const product = await addProduct(joiner, { stock: 100 });
  const carts = await Promise.all(Array.from({ length: 40 }, () => readyCart(joiner.guest, [lineOf(product)])));
  const change = changeSharing(joiner, { shareCustomersWith: host.slug, shareProductsWith: host.slug });
  const statuses = [];
  for (const cart of carts) statuses.push((await submitCart(joiner.guest, cart)).status);
  await change;
  const confirmed = statuses.filter((status) => status === 201).length;

  expect(statuses.filter((status) => status !== 201 && status !== 409)).toEqual([]);
  expect((await joiner.admin.get('/admin/orders')).total).toBe(confirmed);
  expect((await joiner.admin.get(`/admin/products/${product.slug}`)).variants[0].stock).toBe(100 - confirmed);
});

test('refuses an unknown, deleted or separate store, and takes a wish for what is so already', async () => {
  const [store, deleted, apart] = [await openStore(), await openStore(), await openStore({ ownDatabase: true })];
  await superUser.patch(`/admin/stores/${deleted.slug}`, { status: 'deleted' });
  const status = ({ slug }, wish) => statusOf(superUser, 'POST', `/admin/stores/${slug}/sharing`, wish);

  for (const slug of ['nowhere', store.slug, deleted.slug, apart.slug, undefined])
    expect(await status(store, { shareCustomersWith: slug })).toBe(422);
  expect(await status(apart, { shareProductsWith: store.slug })).toBe(422);
  expect(await changeSharing(store, { shareCustomersWith: null })).toMatchObject({ customers: null, products: null });
});
