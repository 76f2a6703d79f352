import { beforeAll, expect, test } from 'vitest';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';

let store;
beforeAll(async () => {
  store = await openStore();
  for (const product of [
    { slug: 'can', name: 'Watering Can', price: 300, description: '<p>For the <strong>garden</strong> lamp post</p>' },
    {
      slug: 'lamp',
      name: 'Lamp',
      manufacturer: 'Northfold',
      variants: [{ sku: 'LMP/00-7', price: 900 }, { price: 100 }],
    },
    { slug: 'eclair', name: 'Éclair Tin', model: 'ET200', price: 200 },
    { slug: 'cup', name: 'Чашка', price: 400 },
  ]) {
    await addProduct(store, product);
  }
});

const slugsOf = async (query) =>
  (await store.guest.get(`/products?${new URLSearchParams(query)}`)).items.map(({ slug }) => slug);

test.each([
  ['lamps', ['lamp', 'can']],
  ['CAN', ['can']],
  ['wat', ['can']],
  ['eclair', ['eclair']],
  ['ЧАШКА', ['cup']],
  ['et200', ['eclair']],
  ['northfold lamp', ['lamp']],
  ['lmp/00-7', ['lamp']],
  ['garden tin', []],
  ['strong', []],
  ['%', []],
  ["' | ! & ( :* \\", []],
  ["o'neil http://a.example/it's", []],
])('a search for %s finds %j', async (q, slugs) => {
  expect(await slugsOf({ q })).toEqual(slugs);
});

test('a NUL in a search is refused by name', async () => {
  const { status, body } = await store.guest.request('GET', '/products?q=a%00b');
  expect([status, body.errors[0].field]).toEqual([422, 'q']);
});

test.each([
  ['newest', ['cup', 'eclair', 'lamp', 'can']],
  ['name', ['eclair', 'lamp', 'can', 'cup']],
  ['price-asc', ['lamp', 'eclair', 'can', 'cup']],
  ['price-desc', ['cup', 'can', 'eclair', 'lamp']],
])('sorts by %s', async (sort, slugs) => {
  expect(await slugsOf({ sort })).toEqual(slugs);
});

test('the cursor leads through every product once', async () => {
  const first = await store.guest.get('/products?limit=3');
  const second = await store.guest.get(`/products?limit=3&cursor=${first.nextCursor}`);

  expect([...first.items, ...second.items].map(({ slug }) => slug)).toEqual(await slugsOf({}));
  expect([first.total, second.nextCursor]).toEqual([4, null]);
});
