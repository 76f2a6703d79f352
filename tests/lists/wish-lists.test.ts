import { expect, test } from 'vitest';
import { addCustomer, addProduct, lineOf, statusOf } from '../support/client';
import { changeSharing, openStore } from '../support/mall';

const namesOn = ({ items }) => items.map(({ name }) => name);

async function shop() {
  const store = await openStore();
  const [customer, mug, vase] = await Promise.all([
    addCustomer(store),
    addProduct(store, { name: 'Mug', price: 1200 }),
    addProduct(store, { name: 'Vase', stock: 0 }),
  ]);
  return { store, customer, client: customer.client, mug, vase };
}

test('a customer keeps several named lists, and moves wishes between them', async () => {
  const { client, mug, vase } = await shop();
  const [first] = await Promise.all([client.post('/me/wishes', lineOf(mug)), client.post('/me/wishes', lineOf(mug))]);
  const second = await client.post('/me/wishes', { ...lineOf(vase), name: 'Birthday' });

  expect(first).toMatchObject({ name: 'My wish list', items: [{ name: 'Mug', price: 1200 }] });
  expect(second.items).toMatchObject([{ name: 'Vase', availability: 'sold-out' }]);
  expect(await statusOf(client, 'POST', '/me/wish-lists', { name: 'BIRTHDAY' })).toBe(422);
  expect(await statusOf(client, 'PATCH', `/me/wish-lists/${first.id}`, { name: 'birthday' })).toBe(422);

  const moved = await client.post(`/me/wishes/${first.items[0].id}/move`, { wishListId: second.id });
  expect(namesOn(moved)).toEqual(['Mug', 'Vase']);
  await client.patch(`/me/wish-lists/${second.id}`, { name: 'Someday' });
  await client.delete(`/me/wish-lists/${first.id}`);
  expect((await client.get('/me/wish-lists')).items).toMatchObject([{ name: 'Someday', itemCount: 2 }]);
});

test('a wish leaves its list only if the cart takes it', async () => {
  const { client, mug, vase } = await shop();
  await client.post('/me/wishes', lineOf(mug));
  const list = await client.post('/me/wishes', lineOf(vase));
  const { id: cartId } = await client.post('/carts');
  const [soldOut, inStock] = list.items.map(({ id }) => `/me/wishes/${id}/move-to-cart`);

  expect((await client.request('POST', soldOut, { cartId })).body.code).toBe('out_of_stock');
  expect((await client.post(inStock, { cartId })).lines).toMatchObject([{ name: 'Mug', quantity: 1 }]);
  expect(await statusOf(client, 'POST', inStock, { cartId })).toBe(404);
  expect(namesOn(await client.get(`/me/wish-lists/${list.id}`))).toEqual(['Vase']);
});

test('a draft cannot be wished for, and a product that is withdrawn or deleted shows no price', async () => {
  const { store, client, mug, vase } = await shop();
  await client.post('/me/wishes', lineOf(vase));
  const { id } = await client.post('/me/wishes', lineOf(mug));
  await store.admin.patch(`/admin/products/${mug.slug}`, { published: false });
  await store.admin.delete(`/admin/products/${vase.slug}`);

  expect(await statusOf(client, 'POST', '/me/wishes', { ...lineOf(mug), name: 'Other' })).toBe(404);
  expect((await client.get(`/me/wish-lists/${id}`)).items).toMatchObject([{ availability: 'withdrawn', price: null }]);
});

test('a list is closed to other customers and to a sibling store, and follows a change of sharing', async () => {
  const { store, customer, client, mug } = await shop();
  const { id, items } = await client.post('/me/wishes', lineOf(mug));
  const stranger = (await addCustomer(store)).client;
  const theirs = await stranger.post('/me/wish-lists', { name: 'Mine' });
  const sibling = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });

  expect([
    await statusOf(stranger, 'GET', `/me/wish-lists/${id}`),
    await statusOf(stranger, 'DELETE', `/me/wishes/${items[0].id}`),
    await statusOf(stranger, 'POST', '/me/wishes', { ...lineOf(mug), wishListId: id }),
    await statusOf(client, 'POST', `/me/wishes/${items[0].id}/move`, { wishListId: theirs.id }),
    await statusOf(client.at(sibling.host), 'GET', `/me/wish-lists/${id}`),
  ]).toEqual([404, 404, 404, 404, 404]);

  await changeSharing(store, { shareCustomersWith: null, shareProductsWith: null });
  const again = store.guest.as((await store.guest.post('/sessions', customer)).token);
  expect(namesOn(await again.get(`/me/wish-lists/${id}`))).toEqual(['Mug']);
});

test("the store's switch closes wish lists without deleting one, and a customer can still download theirs", async () => {
  const { store, client, mug } = await shop();
  await client.post('/me/wishes', lineOf(mug));
  await store.admin.patch('/admin/settings', { offersWishLists: false });

  expect(await statusOf(client, 'GET', '/me/wish-lists')).toBe(404);
  expect(await statusOf(client, 'POST', '/me/wishes', lineOf(mug))).toBe(404);
  expect(namesOn((await client.get('/me/data')).wishLists[0])).toEqual(['Mug']);
  await store.admin.patch('/admin/settings', { offersWishLists: true });
  expect((await client.get('/me/wish-lists')).total).toBe(1);
});

test('refuses the twenty-first list, even if all are started at once', async () => {
  const { client } = await shop();
  const names = Array.from({ length: 21 }, (_, at) => `List ${at}`);
  const statuses = await Promise.all(names.map((name) => statusOf(client, 'POST', '/me/wish-lists', { name })));
  expect(statuses.sort()).toEqual([...Array(20).fill(201), 422]);
});
