import { beforeAll, expect, test } from 'vitest';
import { addCustomer, addProduct, lineOf, readyCart, submitCart } from '../support/client';
import { openStore } from '../support/mall';

let store;
beforeAll(async () => {
  store = await openStore();
});

const quantities = (cart) => cart.lines.map(({ variantId, quantity }) => ({ variantId, quantity }));

test('lines keep the order in which they were added, and one variant has one line', async () => {
  const [a, b, c] = [await addProduct(store), await addProduct(store), await addProduct(store)];
  const { id } = await store.guest.post('/carts', { lines: [lineOf(c), lineOf(a), lineOf(c, 2)] });
  await store.guest.post(`/carts/${id}/lines`, lineOf(b));
  const cart = await store.guest.post(`/carts/${id}/lines`, lineOf(a, 4));

  expect(quantities(cart)).toEqual([lineOf(c, 3), lineOf(a, 5), lineOf(b)]);
  expect(cart.totals.total).toBe(9000);
});

test.each([
  [-1, 'Enter 1 or more.'],
  [0, 'Enter 1 or more.'],
  [1.5, 'Enter a whole number.'],
  ['2', 'Enter a whole number.'],
  [10_000, 'Enter 9,999 or less.'],
])('refuses a quantity of %j', async (quantity, message) => {
  const { status, body } = await store.guest.request('POST', '/carts', {
    lines: [lineOf(await addProduct(store), quantity)],
  });
  expect([status, body.errors]).toEqual([422, [{ field: 'lines.0.quantity', message }]]);
});

test('a line cannot be raised past the stock, and says so when the stock falls below it', async () => {
  const product = await addProduct(store, { stock: 3 });
  const { id, lines } = await store.guest.post('/carts', { lines: [lineOf(product, 3)] });

  expect((await store.guest.request('POST', `/carts/${id}/lines`, lineOf(product))).body.code).toBe('out_of_stock');
  expect((await store.guest.request('PATCH', `/carts/${id}/lines/${lines[0].id}`, { quantity: 4 })).body.code).toBe(
    'out_of_stock',
  );
  await store.admin.patch(`/admin/products/${product.slug}`, { variants: [{ id: lines[0].variantId, stock: 1 }] });
  expect((await store.guest.get(`/carts/${id}`)).lines).toMatchObject([{ quantity: 3, available: 1 }]);
});

test("a guest's cart merges into the customer's without exceeding stock", async () => {
  const [scarce, kept, added, soldOut] = await Promise.all([5, 9, 9, 0].map((stock) => addProduct(store, { stock })));
  const { client } = await addCustomer(store);
  await client.post('/carts', { lines: [lineOf(scarce, 4), lineOf(kept)] });
  const guestCart = await store.guest.post('/carts', { lines: [lineOf(added, 2), lineOf(soldOut), lineOf(scarce, 3)] });

  await client.post('/me/cart/merge', { guestCartId: guestCart.id });

  expect(quantities(await client.get('/me/cart'))).toEqual([lineOf(scarce, 5), lineOf(kept), lineOf(added, 2)]);
  expect((await store.guest.request('GET', `/carts/${guestCart.id}`)).status).toBe(404);
});

test("a customer's cart opens to nobody else", async () => {
  const [owner, other] = [await addCustomer(store), await addCustomer(store)];
  const cart = await readyCart(owner.client, [lineOf(await addProduct(store))]);

  for (const stranger of [store.guest, other.client]) {
    expect((await stranger.request('GET', `/carts/${cart.id}`)).status).toBe(404);
    expect((await submitCart(stranger, cart)).status).toBe(404);
  }
  expect((await other.client.request('POST', '/me/cart/merge', { guestCartId: cart.id })).status).toBe(404);
});

test('an ordered cart can no longer be changed', async () => {
  const product = await addProduct(store);
  const cart = await readyCart(store.guest, [lineOf(product)]);
  await submitCart(store.guest, cart);

  expect((await store.guest.request('POST', `/carts/${cart.id}/lines`, lineOf(product))).body.code).toBe('cart_closed');
});

test('an unknown shipping method is refused together with the rest of the change', async () => {
  const { id } = await store.guest.post('/carts');
  const { body } = await store.guest.request('PATCH', `/carts/${id}`, {
    email: 'a@example.com',
    shippingMethod: 'drone',
  });

  expect(body.errors[0].field).toBe('shippingMethod');
  expect((await store.guest.get(`/carts/${id}`)).email).toBeNull();
});

test('a total that cannot be counted exactly is refused', async () => {
  const variants = Array.from({ length: 10 }, () => ({ price: 99_999_999_999 }));
  const lines = (await addProduct(store, { variants })).variants.map(({ id }) => ({ variantId: id, quantity: 9999 }));
  expect((await store.guest.request('POST', '/carts', { lines })).body.code).toBe('total_too_large');
});

test('guest carts that join an account at the same moment end up in one cart', async () => {
  const { client } = await addCustomer(store);
  const products = await Promise.all([1, 2, 3].map(() => addProduct(store)));
  const carts = await Promise.all(products.map((product) => store.guest.post('/carts', { lines: [lineOf(product)] })));

  await Promise.all(carts.map(({ id }) => client.post('/me/cart/merge', { guestCartId: id })));

  expect((await client.get('/me/cart')).lines).toHaveLength(3);
});
