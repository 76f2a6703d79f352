import { expect, test } from 'vitest';
import { startRegistry } from '../lists/support';
import { addList, addMember } from '../prices/pricing';
import { addCustomer, addProduct, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { openStore } from '../support/mall';
import { addRate } from '../support/selling';
import { addGroupWith, setTerms } from './support';

test("a group's price list and exemption change no answer that anyone else gets, nor its order or its counts", async () => {
  const store = await openStore({ pricesIncludeTax: true });
  const sibling = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  await addRate(store.root, { country: 'US', rate: '25' });
  const anvil = await addProduct(store, { name: 'Iron anvil', price: 9000 });
  await addProduct(store, { name: 'Iron bolt', price: 5000 });
  await sibling.admin.post('/admin/listings', { products: 'all' });
  const [group, rivals] = [await addGroupWith(store, {}), await addGroupWith(store, {})];
  const [member, rival] = [await addMember(store, group), await addMember(store, rivals)];
  const guestCart = await store.guest.post('/carts', { lines: [lineOf(anvil, 5)] });
  const registry = await startRegistry(member);
  await member.client.post(`/me/registries/${registry.id}/items`, { ...lineOf(anvil), wanted: 1 });

  const paths = [
    `/products/${anvil.slug}`,
    '/products?q=anvil',
    '/products?sort=price-asc',
    '/browse?maxPrice=6000',
    '/search/suggestions?q=anvil',
    `/comparison?products=${anvil.slug}`,
    '/home',
    '/feed',
    `/registries/${registry.key}`,
    `/carts/${guestCart.id}`,
  ];
  const seenBy = (client, asked = paths) => Promise.all(asked.map((path) => client.get(path)));
  const seenByOthers = async () => [
    await seenBy(store.guest),
    await seenBy(rival.client),
    await seenBy(member.client.at(sibling.host), paths.slice(0, -2)),
    await store.guest.at('localhost').get(`/products?stores=${store.slug}&sort=price-asc`),
  ];
  const [before, membersBefore] = [await seenByOthers(), await seenBy(member.client)];

  await addList(store, anvil, { 1: 2500, 5: 1250 }, { groups: [group.id] });
  await setTerms(store, group, { isTaxExempt: true });

  const members = await seenBy(member.client);
  for (const [at, path] of paths.entries()) expect(members[at], path).not.toEqual(membersBefore[at]);
  expect(members[2].items.map(({ variants }) => variants[0].price)).toEqual([2000, 4000]);
  expect(members.at(-2).items).toMatchObject([{ price: 2000 }]);
  expect(await seenByOthers()).toEqual(before);
});

test("a member's cart and order open to nobody else, and a cart loses its prices with the membership", async () => {
  const store = await openStore();
  const product = await addProduct(store, { price: 1000 });
  const group = await addGroupWith(store, {});
  await addList(store, product, { 1: 700 }, { groups: [group.id] });
  const [member, outsider] = [await addMember(store, group), await addCustomer(store)];
  const order = await buy(member.client, [lineOf(product)]);
  const cart = await readyCart(member.client, [lineOf(product)]);

  for (const client of [store.guest, outsider.client])
    for (const path of [`/carts/${cart.id}`, `/carts/${cart.id}/quote?country=US`, `/orders/${order.key}`])
      expect(await statusOf(client, 'GET', path), path).toBe(404);
  const borrowed = await readyCart(store.guest, [lineOf(product)]);
  expect((await store.guest.patch(`/carts/${borrowed.id}`, { email: member.email })).totals.total).toBe(1000);

  expect(cart.totals.total).toBe(700);
  await store.admin.patch(`/admin/customers/${member.id}`, { groupId: null });
  expect((await submitCart(member.client, cart)).body).toMatchObject({
    code: 'price_changed',
    totals: { total: 1000 },
  });
});
