import { beforeAll, expect, test } from 'vitest';
import { addCustomer, addProduct, anAddress, buy, lineOf, newPassword, statusOf, unique } from '../support/client';
import { openStore } from '../support/mall';

let store;
let lines;
beforeAll(async () => {
  store = await openStore();
  lines = [lineOf(await addProduct(store))];
});

test('a name changes freely, and an email only with the password and if it is free', async () => {
  const [{ client, password }, other] = [await addCustomer(store), await addCustomer(store)];
  const email = `${unique('new')}@example.com`;
  const change = (fields) => statusOf(client, 'PATCH', '/me', fields);

  expect([await change({ email }), await change({ email, password: 'wrong' })]).toEqual([422, 422]);
  expect(await change({ email: other.email, password })).toBe(409);
  expect([await change({ firstName: 'Renamed' }), await change({ email, password })]).toEqual([200, 200]);
  expect(await client.get('/me')).toMatchObject({ firstName: 'Renamed', lastName: 'Shopper', email });
  expect(await statusOf(store.guest, 'POST', '/sessions', { email, password })).toBe(201);
});

test('a new password takes the old one, and ends the old logins', async () => {
  const { client, email, password } = await addCustomer(store);
  const change = { password, newPassword: newPassword() };
  expect(await statusOf(client, 'POST', '/me/password', { ...change, password: 'wrong' })).toBe(422);

  const { token } = await client.post('/me/password', change);

  expect([await statusOf(client, 'GET', '/me'), await statusOf(client.as(token), 'GET', '/me')]).toEqual([401, 200]);
  expect(await statusOf(store.guest, 'POST', '/sessions', { email, password })).toBe(401);
  expect(await statusOf(store.guest, 'POST', '/sessions', { email, password: change.newPassword })).toBe(201);
});

test("the download holds one's account, addresses and orders, and nothing that is for staff", async () => {
  const { client, email } = await addCustomer(store);
  await client.post('/me/addresses', { address: anAddress });
  const order = await buy(client, lines);
  await buy(store.guest, lines);
  await store.admin.post(`/admin/orders/${order.id}/comments`, { comment: 'For staff' });

  const data = await client.get('/me/data');

  expect(data).toMatchObject({ account: { email }, addresses: [anAddress], orders: [{ id: order.id }] });
  expect(JSON.stringify(data)).not.toMatch(/For staff|passwordHash/);
});

test('deleting an account takes its password, and leaves its orders and invoices', async () => {
  const customer = await addCustomer(store);
  const { client, password } = customer;
  const order = await buy(client, lines);
  expect(await statusOf(client, 'POST', '/me/deletion', { password: 'wrong' })).toBe(422);

  await client.post('/me/deletion', { password });

  expect([await statusOf(client, 'GET', '/me'), await statusOf(store.guest, 'POST', '/sessions', customer)]).toEqual([
    401, 401,
  ]);
  expect(await store.admin.get(`/admin/orders/${order.id}`)).toMatchObject({
    ...{ customerId: null, totals: order.totals, billingAddress: anAddress },
    documents: [{ kind: 'invoice' }],
  });
  expect((await (await addCustomer(store, { email: customer.email })).client.get('/me/orders')).total).toBe(0);
});

test("an account opened from a guest's order gets that order and its address, and no other of that email", async () => {
  const [order, other] = [await buy(store.guest, lines), await buy(store.guest, lines)];
  const password = newPassword();

  await store.guest.post(`/orders/${order.key}/account`, { password });

  const client = store.guest.as((await store.guest.post('/sessions', { email: order.email, password })).token);
  expect((await client.get('/me/orders')).items).toMatchObject([{ id: order.id }]);
  expect((await client.get('/me/addresses')).items).toMatchObject([anAddress]);
  expect(await statusOf(store.guest, 'POST', `/orders/${other.key}/account`, { password })).toBe(409);
});

test("buying again takes today's prices, and says how much could not be had", async () => {
  const [scarce, gone] = [await addProduct(store, { stock: 3 }), await addProduct(store)];
  const order = await buy(store.guest, [lineOf(scarce, 2), lineOf(gone), ...lines]);
  await store.admin.patch(`/admin/products/${scarce.slug}`, { variants: [{ id: scarce.variants[0].id, price: 1200 }] });
  await store.admin.delete(`/admin/products/${gone.slug}`);

  expect(await store.guest.post(`/orders/${order.key}/buy-again`)).toMatchObject({
    short: 2,
    cart: { lines: [{ quantity: 1, unitPrice: 1200 }, lines[0]] },
  });
});
