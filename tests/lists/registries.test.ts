import { expect, test } from 'vitest';
import { CALLS_PER_MINUTE } from '@/lib/platform/operations/rate-limit';
import { addCustomer, addProduct, anAddress, lineOf, statusOf } from '../support/client';
import { changeSharing, openStore } from '../support/mall';
import { checkOut, ownersAddress, startRegistry, withRegistry } from './support';

test('public registries are found by name and date, and a private one only by its link', async () => {
  const store = await openStore();
  const owner = await addCustomer(store);
  await startRegistry(owner, { title: 'June', names: 'Zoë Müller', eventDate: '2031-06-01', isPublic: true });
  await startRegistry(owner, { title: 'July', names: 'Max Müller', eventDate: '2031-07-01', isPublic: true });
  const secret = await startRegistry(owner, { title: 'Secret', names: 'Zoë Müller', eventDate: '2031-06-01' });
  const find = async (query) => (await store.guest.get(`/registries?${query}`)).items.map(({ title }) => title);

  expect(await find('q=muller')).toEqual(['June', 'July']);
  expect(await find('q=MÜLLER zoe')).toEqual(['June']);
  expect(await find('from=2031-06-02')).toEqual(['July']);
  expect(await find('q=muller&from=2031-06-01&to=2031-06-01')).toEqual(['June']);
  expect(await find('q=%25%25')).toEqual([]);
  expect(await statusOf(store.guest, 'GET', '/registries')).toBe(422);
  expect((await store.guest.get(`/registries/${secret.key}`)).title).toBe('Secret');
  expect(await statusOf(store.guest, 'GET', `/registries/${secret.id}`)).toBe(404);
  expect(
    await statusOf((await addCustomer(store)).client, 'PATCH', `/me/registries/${secret.id}`, { title: 'Mine' }),
  ).toBe(404);

  const search = () => statusOf(store.guest, 'GET', '/registries?q=max', undefined, { 'x-forwarded-for': '127.0.0.9' });
  for (let calls = 0; calls < CALLS_PER_MINUTE; calls += 1) expect(await search()).toBe(200);
  expect(await search()).toBe(429);
});

test('guests see the most wanted first, and cannot pick more than is wanted', async () => {
  const { store, owner, id, key, pick, tryPicking } = await withRegistry();
  const lamp = await addProduct(store, { name: 'Lamp' });
  await owner.client.post(`/me/registries/${id}/items`, { ...lineOf(lamp), priority: 'high' });
  const cart = await pick(store.guest, { quantity: 2 });

  expect((await store.guest.get(`/registries/${key}`)).items.map(({ name }) => name)).toEqual(['Lamp', 'Teapot']);
  expect((await tryPicking(store.guest, { quantity: 4 })).body.detail).toContain('only 3');
  expect((await tryPicking(store.guest, { quantity: 2, cartId: cart.id })).status).toBe(409);
  await store.guest.patch(`/carts/${cart.id}/lines/${cart.lines[0].id}`, { quantity: 4 });
  expect((await checkOut(store.guest, cart)).status).toBe(409);
});

test('what is received rises on payment, and falls with a return, a refund or a cancellation', async () => {
  const { store, owner, id, itemId, pick, counts } = await withRegistry();
  const { body: order } = await checkOut(store.guest, await pick(store.guest, { quantity: 3 }));
  const path = `/admin/orders/${order.number}`;
  expect(await counts()).toEqual([0, 3, 0]);

  await store.admin.post(`${path}/payments`, { amount: 1000 });
  expect(await counts()).toEqual([0, 3, 0]);
  await store.admin.post(`${path}/payments`);
  expect(await counts()).toEqual([3, 0, 0]);
  expect((await owner.client.get(`/me/registries/${id}`)).items[0].givers).toEqual([
    { name: 'Test Shopper', quantity: 3 },
  ]);
  expect(await statusOf(owner.client, 'DELETE', `/me/registries/${id}/items/${itemId}`)).toBe(409);

  await store.admin.post(`${path}/refunds`, { amount: 1000 });
  expect(await counts()).toEqual([2, 0, 1]);
  await store.admin.post(`${path}/returns`, {
    lines: [{ lineId: order.lines[0].id, quantity: 1 }],
    status: 'received',
  });
  expect(await counts()).toEqual([1, 0, 2]);
  await store.admin.post(`${path}/refunds`, { amount: 1000 });
  await store.admin.post(`${path}/refunds`, { amount: 1000 });
  expect(await counts()).toEqual([0, 0, 3]);

  const { body: unpaid } = await checkOut(store.guest, await pick(store.guest));
  await store.admin.post(`/admin/orders/${unpaid.number}/cancel`);
  expect(await counts()).toEqual([0, 0, 3]);
  const { cart } = await store.guest.post(`/orders/${unpaid.key}/buy-again`);
  expect(cart.gifting).toMatchObject({ shipsToOwner: true, gifts: [{ quantity: 1 }] });
});

test('of eight guests who order at once, three get the three units', async () => {
  const { store, pick, counts } = await withRegistry();
  const carts = await Promise.all(Array.from({ length: 8 }, () => pick(store.guest)));
  const answers = await Promise.all(carts.map((cart) => checkOut(store.guest, cart)));

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, 409, 409, 409, 409, 409]);
  expect(await counts()).toEqual([0, 3, 0]);
});

test('a gift is taxed where its owner lives and is not paid at the door, unless the buyer takes it', async () => {
  const { store, pick } = await withRegistry();
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', region: 'NY', rate: '10' });
  const codes = ({ paymentMethods }) => paymentMethods.map(({ code }) => code).sort();
  await store.admin.post('/admin/shipping-methods', { module: 'pick-up', settings: { location: 'The shop' } });
  const cart = await pick(store.guest);
  expect(cart.shippingMethods).toMatchObject([{ code: 'standard' }]);
  expect([cart.gifting.shipsToOwner, cart.totals.tax, codes(cart)]).toEqual([true, 100, ['bank-transfer']]);

  const quote = await store.guest.get(`/carts/${cart.id}/quote?country=US&region=FL&shipsToOwner=false`);
  const own = await store.guest.patch(`/carts/${cart.id}`, { shippingAddress: { ...anAddress, region: 'FL' } });
  for (const one of [quote, own])
    expect([one.gifting.shipsToOwner, one.totals.tax, codes(one)]).toEqual([false, 0, ['bank-transfer', 'cod']]);

  await store.admin.patch('/admin/settings', { closedRegions: ['US-NY'] });
  const refused = await checkOut(store.guest, cart, { shipsToOwner: true });
  expect(refused.body.detail).toContain('cannot deliver to this registry');
});

test("a cart with the shopper's own goods, or with two registries' gifts, comes to the shopper", async () => {
  const { store, product, pick, counts } = await withRegistry();
  const { id } = await store.guest.post('/carts', { lines: [lineOf(product, 2)] });
  const mixed = await pick(store.guest, { cartId: id });
  expect(mixed.lines).toMatchObject([{ quantity: 3 }]);
  expect(mixed.gifting).toMatchObject({ shipsToOwner: false, hasOtherGoods: true, gifts: [{ quantity: 1 }] });

  const other = await withRegistry(store);
  const both = await other.pick(store.guest, { cartId: id });
  expect(both.gifting).toMatchObject({ recipient: null, hasSeveralRegistries: true });
  expect(await statusOf(store.guest, 'PATCH', `/carts/${id}`, { shipsToOwner: true })).toBe(409);

  const { body: order } = await checkOut(store.guest, both, { shippingAddress: anAddress });
  await store.admin.post(`/admin/orders/${order.number}/payments`);
  await store.admin.post(`/admin/orders/${order.number}/returns`, {
    lines: [{ lineId: order.lines[0].id, quantity: 2 }],
  });
  expect(order).toMatchObject({ isAddressConcealed: false, shippingAddress: anAddress });
  expect([await counts(), await other.counts()]).toEqual([
    [1, 0, 2],
    [1, 0, 2],
  ]);
});

test("a guest's gifts stay gifts after signing in, and take none of the customer's goods to the owner", async () => {
  const { store, product, pick } = await withRegistry();
  const merge = async ({ client }) => client.post('/me/cart/merge', { guestCartId: (await pick(store.guest)).id });
  const [newcomer, regular] = [await addCustomer(store), await addCustomer(store)];
  await regular.client.post('/carts', { lines: [lineOf(product)] });

  expect((await merge(newcomer)).gifting).toMatchObject({ shipsToOwner: true, gifts: [{ quantity: 1 }] });
  expect(await merge(regular)).toMatchObject({
    lines: [{ quantity: 2 }],
    gifting: { shipsToOwner: false, gifts: [{ quantity: 1 }] },
  });
});

test.each([
  ['staff hide it', ({ store, id }) => store.admin.patch(`/admin/registries/${id}`, { isHidden: true })],
  ['the store switches them off', ({ store }) => store.admin.patch('/admin/settings', { offersRegistries: false })],
  ['its link is renewed', ({ owner, id }) => owner.client.post(`/me/registries/${id}/link`)],
  ['its owner leaves', ({ owner }) => owner.client.post('/me/deletion', { password: owner.password })],
])('when %s, a registry closes to guests, and an order for it still ships', async (_, close) => {
  const registry = await withRegistry();
  const { store, key, pick, tryPicking } = registry;
  const { body: order } = await checkOut(store.guest, await pick(store.guest));
  const cart = await pick(store.guest);
  await close(registry);

  expect(await statusOf(store.guest, 'GET', `/registries/${key}`)).toBe(404);
  expect((await tryPicking(store.guest)).status).toBe(404);
  expect(await store.guest.get(`/carts/${cart.id}`)).toMatchObject({ gifting: null, lines: [{ quantity: 1 }] });
  expect((await store.admin.post(`/admin/orders/${order.number}/payments`)).shippingAddress).toEqual(ownersAddress);
  expect((await store.guest.get(`/orders/${order.key}`)).shippingAddress.street).not.toBe(ownersAddress.street);
});

test('staff list and hide registries without learning a link, and the owner is shown that', async () => {
  const { store, owner, id, key } = await withRegistry();
  await owner.client.patch(`/me/registries/${id}`, { isPublic: true });
  await startRegistry(owner, { title: 'Baby', occasion: 'baby' });
  await store.admin.patch(`/admin/registries/${id}`, { isHidden: true });
  const hidden = await store.admin.get(`/admin/registries?visibility=hidden&q=${owner.email}`);

  expect(hidden.items).toMatchObject([{ id, wanted: 3, received: 0 }]);
  expect(JSON.stringify([hidden, await store.admin.get('/admin/audit')])).not.toContain(key);
  expect((await store.guest.get('/registries?q=olive')).total).toBe(0);
  expect((await owner.client.patch(`/me/registries/${id}`, { title: 'Ours', isHidden: false })).isHidden).toBe(true);
});

test('a registry keeps its link and its counts when its store stops sharing', async () => {
  const { store, key, pick } = await withRegistry();
  await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  const { body: order } = await checkOut(store.guest, await pick(store.guest));
  await changeSharing(store, { shareCustomersWith: null, shareProductsWith: null });
  await store.admin.post(`/admin/orders/${order.number}/payments`);

  expect((await store.guest.get(`/registries/${key}`)).items).toMatchObject([{ name: 'Teapot', received: 1 }]);
});
