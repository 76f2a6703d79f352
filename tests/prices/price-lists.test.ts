import { beforeAll, expect, test } from 'vitest';
import { addCustomer, addProduct, buy, lineOf, statusOf } from '../support/client';
import { changeSharing, cloneStore, openStore } from '../support/mall';
import { fieldsAtFault } from '../support/selling';
import { addGroup, addList, addMember, addSpecial, offerFor } from './pricing';

let store;
beforeAll(async () => {
  store = await openStore();
});

async function unitPrices(client, product, quantities) {
  const carts = await Promise.all(quantities.map((each) => client.post('/carts', { lines: [lineOf(product, each)] })));
  return carts.map(({ lines }) => lines[0].unitPrice);
}

test("a break goes by the line's quantity, and the product tells of it", async () => {
  const product = await addProduct(store);
  await addList(store, product, { 5: 900, 10: 800, 20: 800 });

  expect(await unitPrices(store.guest, product, [4, 5, 9, 10])).toEqual([1000, 900, 900, 800]);
  expect((await offerFor(store.guest, product)).breaks).toEqual([
    { quantity: 5, price: 900 },
    { quantity: 10, price: 800 },
  ]);
});

test("a group's price replaces the regular one even when higher, and the lowest list or special wins", async () => {
  const [product, group] = [await addProduct(store), await addGroup(store)];
  const { client } = await addMember(store, group);
  await addList(store, product, { 1: 1200, 20: 600 }, { groups: [group.id] });
  await addList(store, product, { 10: 700 });
  expect(await unitPrices(client, product, [1, 10, 20])).toEqual([1200, 700, 600]);

  await addSpecial(store, product, { price: 650 });
  expect(await unitPrices(client, product, [1, 10, 20])).toEqual([650, 650, 600]);
  expect((await buy(client, [lineOf(product, 20)])).totals.total).toBe(12_000);
});

test("a group's prices reach nobody else, and end with the membership", async () => {
  const [product, group] = [await addProduct(store), await addGroup(store)];
  const [member, outsider] = [await addMember(store, group), await addCustomer(store)];
  const list = await addList(store, product, { 1: 500, 3: 400 }, { groups: [group.id] });
  const plain = { price: 1000, breaks: [], isGroupPrice: false };

  expect(await offerFor(member.client, product)).toMatchObject({ price: 500, isGroupPrice: true });
  expect([await offerFor(outsider.client, product), await offerFor(store.guest, product)]).toMatchObject([
    plain,
    plain,
  ]);
  const asked = { 'Galleria-Language': `en~USD~${list.id}` };
  expect((await store.guest.request('GET', `/products/${product.slug}`, undefined, asked)).body.variants).toMatchObject(
    [plain],
  );

  const { token } = await store.admin.post(`/admin/customers/${member.id}/sessions`);
  expect((await offerFor(store.guest.as(token), product)).price).toBe(500);
  await store.admin.delete(`/admin/customer-groups/${group.id}`);
  expect(await offerFor(member.client, product)).toMatchObject(plain);
  expect(await store.admin.get(`/admin/price-lists/${list.id}`)).toMatchObject({ audience: 'groups', groups: [] });
});

test('a group has one list, and a list for everyone has no group', async () => {
  const group = await addGroup(store);
  const first = await store.admin.post('/admin/price-lists', { name: 'First', groups: [group.id] });
  const refusals = [
    { name: 'Second', groups: [group.id] },
    { name: 'Second', groups: [first.id] },
    { name: 'Second', audience: 'everyone', groups: [group.id] },
    { name: 'first' },
  ].map((fields) => store.admin.request('POST', '/admin/price-lists', fields));

  expect((await Promise.all(refusals)).map(fieldsAtFault)).toEqual([['groups'], ['groups'], ['groups'], ['name']]);
  expect((await store.admin.patch(`/admin/price-lists/${first.id}`, { name: 'Renamed' })).groups).toHaveLength(1);
  expect((await store.admin.patch(`/admin/price-lists/${first.id}`, { audience: 'everyone' })).groups).toEqual([]);
});

test('the grid is searched and saved cell by cell, all or nothing', async () => {
  const product = await addProduct(store, { name: 'Gridded', variants: [{ price: 1000, sku: 'GRID-1' }] });
  const foreign = await addProduct(await openStore());
  const { id } = await addList(store, product, { 1: 900, 5: 800, 9: 700 });
  const path = `/admin/price-lists/${id}/prices`;
  const variantId = product.variants[0].id;
  const save = (...prices) => store.admin.request('PATCH', path, { prices });
  const stored = async () => (await store.admin.get(`${path}?q=grid-1&priced=true`)).items[0].prices;

  const refused = [
    await save({ variantId, price: 1 }, { variantId: foreign.variants[0].id, price: 1 }),
    await save({ variantId, price: 1 }, { variantId, price: 2 }),
    await save(...Array.from({ length: 21 }, (_, at) => ({ variantId, quantity: at + 1, price: 1 }))),
  ];
  expect(refused.map(fieldsAtFault)).toEqual([['prices.1.variantId'], ['prices.1.quantity'], ['prices']]);
  expect(await stored()).toHaveLength(3);

  await save({ variantId, price: null }, { variantId, quantity: 5, price: 750 });
  await store.admin.delete(`/admin/price-lists/${id}/quantities/9`);
  expect(await stored()).toEqual([{ quantity: 5, price: 750 }]);
  expect((await store.admin.get(`${path}?q=gridded&priced=false`)).total).toBe(0);
  expect((await store.admin.get(`/admin/products/${product.slug}/list-prices`)).items).toMatchObject([
    { priceListId: id, variantId, prices: await stored() },
  ]);
});

async function tradingStore() {
  const own = await openStore();
  const [product, group] = [await addProduct(own), await addGroup(own, 'Trade')];
  const list = await addList(own, product, { 1: 500 }, { groups: [group.id] });
  await addSpecial(own, product, { variantId: product.variants[0].id, price: 800 });
  return { own, product, group, list };
}

async function guestAndMemberPay(shop, product) {
  const { items } = await shop.admin.get('/admin/customer-groups');
  const { client } = await addMember(shop, items[0]);
  return [(await offerFor(shop.guest, product)).price, (await offerFor(client, product)).price];
}

test("a clone has the specials and lists, and in a third store's pool gives a group's list to nobody", async () => {
  const { own, product, list } = await tradingStore();
  const third = await openStore();
  await addGroup(third, 'Strangers');
  const clones = [
    await cloneStore(own),
    await cloneStore(own, { shareCustomersWith: own.slug, shareProductsWith: own.slug }),
    await cloneStore(own, { shareCustomersWith: third.slug }),
  ];

  expect(await Promise.all(clones.map((clone) => guestAndMemberPay(clone, product)))).toEqual([
    [800, 500],
    [800, 500],
    [800, 800],
  ]);
  expect(await statusOf(clones[1].admin, 'GET', `/admin/price-lists/${list.id}/prices`)).toBe(404);
});

test('specials and lists follow a store that joins others, and that leaves them again', async () => {
  const { own, product } = await tradingStore();
  const host = await openStore();
  await addGroup(host, 'trade');

  await changeSharing(own, { shareCustomersWith: host.slug, shareProductsWith: host.slug });
  await host.admin.post('/admin/listings', { products: [product.slug] });
  expect([await guestAndMemberPay(own, product), await guestAndMemberPay(host, product)]).toEqual([
    [800, 500],
    [1000, 1000],
  ]);

  await changeSharing(own, { shareCustomersWith: null, shareProductsWith: null });
  expect(await guestAndMemberPay(own, product)).toEqual([800, 500]);
});
