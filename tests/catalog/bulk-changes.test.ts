import { expect, test } from 'vitest';
import { priceRule, repricer } from '@/lib/engine/catalog/bulk/price-rule';
import { addProduct, statusOf } from '../support/client';
import { openStore } from '../support/mall';
import { csv, importFile } from '../transfer/importing';

const listed = async (store) => (await store.admin.get('/admin/products?sort=name')).items;
const pricesIn = async (store) => (await listed(store)).flatMap(({ variants }) => variants.map(({ price }) => price));

async function stockedStore() {
  const store = await openStore();
  await importFile(
    store,
    csv('Name,Price,Category', 'Oak bench,100,Seats|Garden', 'Oak stool,10.05,Seats', 'Pot,4,Garden', 'Rug,,'),
  );
  return store;
}

test.for([
  [{ change: 'raise', percent: '10' }, 1005, 1106],
  [{ change: 'raise', percent: '0.5' }, 100, 101],
  [{ change: 'lower', percent: '33.3333' }, 300, 200],
  [{ change: 'lower', amount: 250 }, 1000, 750],
  [{ change: 'set', amount: 500 }, null, 500],
  [{ change: 'raise', amount: 500 }, null, null],
  [{ change: 'raise', amount: 48, ending: 99 }, 1000, 999],
  [{ change: 'raise', amount: 49, ending: 99 }, 1000, 1099],
  [{ change: 'raise', amount: 1, ending: 99, rounding: 'up' }, 999, 1099],
  [{ change: 'raise', amount: 98, ending: 99, rounding: 'down' }, 1000, 999],
  [{ change: 'lower', percent: '50', ending: 99, rounding: 'down' }, 100, 99],
  [{ change: 'raise', percent: '5', ending: 999 }, 12_000, 12_999],
  [{ change: 'raise', percent: '5', ending: 0 }, 1234, 1300],
  [{ change: 'raise', percent: '5', ending: 99 }, 0, 0],
  [{ change: 'raise', percent: '10', ending: 80 }, 1500, 1680, 'JPY'],
])('%j makes %s into %s', ([rule, before, after, currency = 'USD']) => {
  expect(repricer(priceRule.parse(rule), currency)(before)).toBe(after);
});

test('a preview changes nothing, and can be applied once', async () => {
  const store = await stockedStore();
  const rule = { products: 'all', filter: { q: 'oak' }, change: 'raise', percent: '10' };
  const { previewId, ...preview } = await store.admin.post('/admin/bulk/prices/preview', rule);

  expect(preview).toMatchObject({
    matched: 2,
    prices: 2,
    examples: [{ price: 11_000 }, { before: { price: 1005 }, price: 1106 }],
  });
  expect(await pricesIn(store)).toEqual([10_000, 1005, 400, null]);
  await store.admin.post('/admin/bulk/prices', { ...rule, previewId });
  expect(await statusOf(store.admin, 'POST', '/admin/bulk/prices', { ...rule, previewId })).toBe(409);
  expect(await pricesIn(store)).toEqual([11_000, 1106, 400, null]);
  const { items } = await store.admin.get('/admin/audit?kind=edit');
  expect(items.map(({ operation }) => operation)).toEqual(['repriceProducts']);
});

test('one price out of range, an unknown product or a misspelt filter changes nothing', async () => {
  const store = await stockedStore();
  const lower = (fields) =>
    store.admin.request('POST', '/admin/bulk/prices', { products: 'all', change: 'lower', amount: 100, ...fields });

  expect((await lower({ amount: 400 })).body).toMatchObject({ status: 422, detail: expect.stringContaining('“Pot”') });
  expect((await lower({ products: ['pot', 'gone'] })).status).toBe(404);
  expect((await lower({ filter: { catgory: 'seats' } })).status).toBe(422);
  expect(await pricesIn(store)).toEqual([10_000, 1005, 400, null]);
});

test("new prices are a store's own, and what later listings start from until a sibling has listed", async () => {
  const home = await openStore();
  const sibling = await openStore({ shareProductsWith: home.slug });
  await addProduct(home, { price: 1000, stock: 3 });
  const double = () => home.admin.post('/admin/bulk/prices', { products: 'all', change: 'raise', percent: 100 });

  await double();
  await sibling.admin.post('/admin/listings', { products: 'all' });
  await double();
  await home.admin.post('/admin/bulk/status', { products: 'all', published: false });
  expect(await listed(home)).toMatchObject([{ published: false, variants: [{ price: 4000, stock: 3 }] }]);
  expect(await listed(sibling)).toMatchObject([{ published: true, variants: [{ price: 2000 }] }]);
});

test('publishing leaves out what has no price', async () => {
  const store = await stockedStore();
  const publish = (published, filter) => store.admin.post('/admin/bulk/status', { products: 'all', published, filter });

  expect(await publish(false, { category: 'garden' })).toMatchObject({ changed: 2 });
  expect((await store.guest.get('/products')).items).toMatchObject([{ slug: 'oak-stool' }]);
  expect(await publish(true, { published: false })).toEqual({ matched: 3, changed: 2, unpriced: 1 });
  expect((await listed(store)).map(({ published }) => published)).toEqual([true, true, true, false]);
});

test('products are added to a category, moved and removed', async () => {
  const store = await stockedStore();
  await store.admin.post('/admin/categories', { name: 'Sale' });
  async function after(change) {
    await store.admin.post('/admin/bulk/categories', { products: 'all', ...change });
    return (await listed(store)).map(({ categories }) => categories.toSorted().join());
  }

  expect(await after({ action: 'move', category: 'sale', from: 'seats' })).toEqual([
    'garden,sale',
    'sale',
    'garden',
    '',
  ]);
  expect(await after({ action: 'add', category: 'sale', products: ['rug', 'oak-stool'] })).toEqual([
    'garden,sale',
    'sale',
    'garden',
    'sale',
  ]);
  expect(await after({ action: 'remove', category: 'sale', filter: { q: 'oak' } })).toEqual([
    'garden',
    '',
    'garden',
    'sale',
  ]);
  expect(await after({ action: 'move', category: 'seats' })).toEqual(Array(4).fill('seats'));
});

test('categories are ordered among their siblings, and a new one comes last', async () => {
  const store = await openStore();
  for (const [name, parent] of [['B'], ['C'], ['D'], ['X', 'b'], ['Y', 'b']])
    await store.admin.post('/admin/categories', { name, parent });

  await store.admin.post('/admin/category-order', { categories: ['d', 'y', 'b'] });
  await store.admin.post('/admin/categories', { name: 'A' });
  expect((await store.guest.get('/categories')).items.map(({ name }) => name).join('')).toBe('DBYXCA');
});
