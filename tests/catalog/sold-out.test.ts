import { expect, test } from 'vitest';
import { addProduct, buy, lineOf, readyCart, submitCart } from '../support/client';
import { anonymous, openStore } from '../support/mall';
import { adjust, editVariant, stockOf, storyOf } from './stocking';

const namesAt = async (client, path) => (await client.get(path)).items.map(({ name }) => name).toSorted();
const offerOf = async (store, product) => (await store.guest.get(`/products/${product.slug}`)).variants[0];

test('a store that hides what is sold out drops it from lists and searches, and keeps its page', async () => {
  const store = await openStore();
  await store.admin.post('/admin/categories', { name: 'Mugs' });
  const add = (name, fields) => addProduct(store, { name, categories: ['mugs'], ...fields });
  const last = await add('Last Mug', { stock: 1 });
  await add('Endless Mug', {});
  await add('Sized Mug', {
    variants: [0, 2].map((stock) => ({ price: 100, stock, options: { Size: `No. ${stock}` } })),
  });
  const lists = () =>
    Promise.all([
      ...['/products', '/products?q=mug', '/products?category=mugs'].map((path) => namesAt(store.guest, path)),
      namesAt(anonymous, `/products?q=mug&stores=${store.slug}`),
    ]);
  const everywhere = (names) => [names, names, names, names];
  const all = everywhere(['Endless Mug', 'Last Mug', 'Sized Mug']);

  await buy(store.guest, [lineOf(last)]);
  expect(await lists()).toEqual(all);

  await store.admin.patch('/admin/settings', { showsSoldOut: false });
  expect(await lists()).toEqual(everywhere(['Endless Mug', 'Sized Mug']));
  expect((await store.guest.get('/products')).total).toBe(2);
  expect(await offerOf(store, last)).toMatchObject({ inStock: false, onBackOrder: false });

  await adjust(store, last, 1, 'delivery');
  expect(await lists()).toEqual(all);
});

test('with back-orders a sale goes past the stock, and a delivery pays that off first', async () => {
  const store = await openStore();
  const product = await addProduct(store, { stock: 1 });
  const cart = await readyCart(store.guest, [lineOf(product, 3)]);
  expect((await submitCart(store.guest, cart)).body.code).toBe('out_of_stock');

  await store.admin.patch('/admin/settings', { allowsBackOrders: true, showsSoldOut: false });
  expect((await submitCart(store.guest, cart)).status).toBe(201);
  expect(await offerOf(store, product)).toMatchObject({ inStock: true, onBackOrder: true });
  expect((await store.guest.get('/products')).total).toBe(1);

  await editVariant(store, product, { price: 900 });
  expect(await stockOf(store, product)).toBe(-2);
  await adjust(store, product, 5, 'delivery');
  expect(await storyOf(store, product)).toEqual(['opening 1', 'back-order -3', 'delivery 5']);
  expect(await offerOf(store, product)).toMatchObject({ inStock: true, onBackOrder: false });
});

test("a sibling's back-orders and hidden products are its own settings", async () => {
  const store = await openStore();
  const sibling = await openStore({ shareProductsWith: store.slug });
  const product = await addProduct(store, { stock: 0 });
  await sibling.admin.post('/admin/listings', { products: 'all' });
  await sibling.admin.patch('/admin/settings', { allowsBackOrders: true });
  await store.admin.patch('/admin/settings', { showsSoldOut: false });
  await buy(sibling.guest, [lineOf(product, 2)]);

  const { items } = await anonymous.get(`/products?stores=${store.slug},${sibling.slug}`);
  expect(items.map((item) => item.store.slug ?? item.store)).toEqual([sibling.slug]);
  expect((await submitCart(store.guest, await readyCart(store.guest, [lineOf(product)]))).body.code).toBe(
    'out_of_stock',
  );
  expect(await stockOf(store, product)).toBe(-2);
});
