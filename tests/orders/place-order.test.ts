import { sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { mallDb, mallTransaction } from '@/lib/platform/db/handles';
import { addCustomer, addProduct, anAddress, buy, lineOf, partLike, readyCart, submitCart } from '../support/client';
import { openStore } from '../support/mall';

let store;
beforeAll(async () => {
  store = await openStore();
  await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 495 } });
});

const stockOf = async (product) => (await store.admin.get(`/admin/products/${product.slug}`)).variants[0].stock;

test('an order adds up, takes its stock and reaches the admin', async () => {
  const mug = await addProduct(store, { price: 1250, stock: 10 });
  const pen = await addProduct(store, { price: 199 });
  const order = await buy(store.guest, [lineOf(pen, 3), lineOf(mug, 2)]);

  expect(order.lines.map(({ quantity, unitPrice, total }) => [quantity, unitPrice, total])).toEqual([
    [3, 199, 597],
    [2, 1250, 2500],
  ]);
  expect(order.totals).toEqual({ subtotal: 3097, discount: 0, shipping: 495, fees: 0, tax: 0, total: 3592 });
  expect(order.billingAddress).toEqual(anAddress);
  expect([await stockOf(mug), await stockOf(pen)]).toEqual([8, null]);
  expect(partLike(order, await store.admin.get(`/admin/orders/${order.number}`))).toEqual({ ...order, key: undefined });
});

test('50 buyers racing for 5 units make 5 orders, with their lines in either order', async () => {
  const own = await openStore();
  const [left, right] = [await addProduct(own, { stock: 5 }), await addProduct(own, { stock: 5 })];
  const lines = [lineOf(left), lineOf(right)];
  const carts = await Promise.all(
    Array.from({ length: 50 }, (_, buyer) => readyCart(own.guest, buyer % 2 ? lines : lines.toReversed())),
  );

  const answers = await Promise.all(carts.map((cart) => submitCart(own.guest, cart)));

  const numbers = answers.filter(({ status }) => status === 201).map(({ body }) => body.number);
  expect(numbers.sort()).toEqual(['1001', '1002', '1003', '1004', '1005']);
  expect(answers.filter(({ status, body }) => status === 409 && body.code === 'out_of_stock')).toHaveLength(45);
  expect((await own.admin.get('/admin/orders')).total).toBe(5);
  const { items } = await own.admin.get('/admin/products');
  expect(items.map((product) => product.variants[0].stock)).toEqual([0, 0]);
});

test('two stores racing for shared stock neither oversell nor deadlock', async () => {
  const first = await openStore();
  const second = await openStore({ shareProductsWith: first.slug });
  const lines = [lineOf(await addProduct(first, { stock: 15 })), lineOf(await addProduct(first, { stock: 15 }))];
  await second.admin.post('/admin/listings', { products: 'all' });
  const buyers = Array.from({ length: 30 }, (_, i) =>
    i % 2 ? [first.guest, lines] : [second.guest, lines.toReversed()],
  );
  const carts = await Promise.all(buyers.map(([client, wanted]) => readyCart(client, wanted)));

  const answers = await Promise.all(carts.map((cart, i) => submitCart(buyers[i][0], cart)));

  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(15).fill(201), ...Array(15).fill(409)]);
});

test('checkouts lock variants in order of id, and pages are served while they wait', async () => {
  const product = await addProduct(store, { variants: Array(8).fill({ price: 100, stock: 50 }) });
  const ids = product.variants.map(({ id }) => id).sort();
  const lines = ids.toReversed().map((variantId) => ({ variantId, quantity: 1 }));
  const carts = await Promise.all(Array.from({ length: 20 }, () => readyCart(store.guest, lines)));
  // Rewritten last, the lowest id is the last that a scan of the table comes to.
  await mallDb().execute(sql`update variants set sku = 'LAST' where id = ${ids[0]}`);

  let answers;
  await mallTransaction(async (db) => {
    await db.execute(sql`select from variants where id = ${ids[0]} for no key update`);
    const [{ pid }] = await db.execute(sql`select pg_backend_pid() as pid`);
    answers = Promise.all(carts.map((cart) => submitCart(store.guest, cart)));
    const blocked = sql`select from pg_stat_activity where ${pid} = any(pg_blocking_pids(pid))`;
    await expect.poll(() => mallDb().execute(blocked), { timeout: 20_000 }).not.toHaveLength(0);

    const free = sql`select from variants where product_id = ${product.id} for no key update skip locked`;
    expect(await db.execute(free)).toHaveLength(8);
    expect((await store.guest.get(`/products/${product.slug}`)).id).toBe(product.id);
  });

  expect((await answers).map(({ status }) => status)).toEqual(Array(20).fill(201));
});

test('one cart submitted 10 times at once makes one order', async () => {
  const product = await addProduct(store, { stock: 100 });
  const cart = await readyCart(store.guest, [lineOf(product, 2)]);

  const answers = await Promise.all(Array.from({ length: 10 }, () => submitCart(store.guest, cart)));

  expect(answers.map(({ status }) => status)).toEqual(Array(10).fill(201));
  expect(new Set(answers.map(({ body }) => body.number)).size).toBe(1);
  expect(await stockOf(product)).toBe(98);
});

test('a refused order takes none of its other lines from stock', async () => {
  const [plenty, scarce] = [await addProduct(store, { stock: 9 }), await addProduct(store, { name: 'Rare', stock: 1 })];
  const { body } = await submitCart(store.guest, await readyCart(store.guest, [lineOf(plenty), lineOf(scarce, 2)]));

  expect(body).toMatchObject({ code: 'out_of_stock', available: 1, detail: 'Only 1 of Rare is left.' });
  expect([await stockOf(plenty), await stockOf(scarce)]).toEqual([9, 1]);
});

test('refuses a total that the shopper has not seen', async () => {
  const product = await addProduct(store, { price: 1000, stock: 3 });
  const cart = await readyCart(store.guest, [lineOf(product)]);
  await store.admin.patch(`/admin/products/${product.slug}`, {
    variants: [{ id: product.variants[0].id, price: 1100 }],
  });

  const { status, body } = await submitCart(store.guest, cart);

  expect([status, body.code, body.totals.total]).toEqual([409, 'price_changed', 1595]);
  expect(await stockOf(product)).toBe(3);
});

test('refuses a product that became a draft while in the cart', async () => {
  const product = await addProduct(store);
  const cart = await readyCart(store.guest, [lineOf(product)]);
  await store.admin.patch(`/admin/products/${product.slug}`, { published: false });

  expect((await submitCart(store.guest, cart)).body.code).toBe('out_of_stock');
});

test('names what a cart still lacks', async () => {
  const cart = await store.guest.post('/carts', { lines: [lineOf(await addProduct(store))] });
  const lacking = async (paymentMethod = 'cod') =>
    (await store.guest.request('POST', `/carts/${cart.id}/checkout`, { paymentMethod, expectedTotal: 1495 })).body
      .errors[0].field;

  expect(await lacking()).toBe('email');
  await store.guest.patch(`/carts/${cart.id}`, { email: 'buyer@example.com' });
  expect(await lacking()).toBe('shippingAddress');
  await store.guest.patch(`/carts/${cart.id}`, { shippingAddress: anAddress });
  expect(await lacking('barter')).toBe('paymentMethod');
  expect((await submitCart(store.guest, await readyCart(store.guest, []))).body.code).toBe('cart_empty');
});

test('an order stays whole when its product is edited and then deleted', async () => {
  const variants = [{ sku: 'CAP-S', options: { Size: 'S', Colour: 'Red' }, price: 1999 }];
  const product = await addProduct(store, { name: 'Cap', variants });
  const order = await buy(store.guest, [lineOf(product)]);

  await store.admin.patch(`/admin/products/${product.slug}`, {
    name: 'Hat',
    variants: [{ id: product.variants[0].id, price: 5 }],
  });
  await store.admin.delete(`/admin/products/${product.slug}`);

  expect(order.lines[0]).toMatchObject({ name: 'Cap', sku: 'CAP-S', options: { Size: 'S', Colour: 'Red' } });
  expect(partLike(order, await store.admin.get(`/admin/orders/${order.number}`))).toEqual({ ...order, key: undefined });
});

test("a customer's order opens to that customer alone", async () => {
  const [owner, other] = [await addCustomer(store), await addCustomer(store)];
  const order = await buy(owner.client, [lineOf(await addProduct(store))]);

  expect((await owner.client.get('/me/orders')).items).toEqual([order]);
  expect((await other.client.get('/me/orders')).total).toBe(0);
  for (const stranger of [other.client, store.guest]) {
    expect((await stranger.request('GET', `/orders/${order.key}`)).status).toBe(404);
  }
});

test('the database refuses an order whose totals do not add up', async () => {
  const order = await buy(store.guest, [lineOf(await addProduct(store))]);

  await expect(mallDb().execute(sql`update orders set total = total - 1 where id = ${order.id}`)).rejects.toMatchObject(
    {
      cause: { constraint_name: 'orders_add_up' },
    },
  );
});
