import { getTableName } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { tablesOfProduct } from '@/lib/engine/mall/copying/copy-product';
import { addFile, bundlePath, filesPath, setParts } from '../goods/goods';
import { addProduct, buy, lineOf, statusOf } from '../support/client';
import { openStore } from '../support/mall';

test('what hangs on a product is copied, and a table that joins these is noticed', () => {
  expect(tablesOfProduct().map(getTableName).sort()).toEqual([
    ...[
      'bundle_parts',
      'gift_ties',
      'listing_categories',
      'listing_prices',
      'listings',
      'price_breaks',
      'product_files',
    ],
    ...['product_images', 'product_relations', 'product_tags', 'products', 'specifications', 'variants'],
  ]);
});

test('a duplicate is a draft with all that describes the product, and none of its codes, stock or specials', async () => {
  const store = await openStore();
  const { admin, guest } = store;
  await admin.post('/admin/categories', { name: 'Tea' });
  await admin.post('/admin/attributes', { name: 'Volume', type: 'number' });
  await admin.post('/admin/tag-groups', { name: 'Material', newTags: ['Clay'] });
  const list = await admin.post('/admin/price-lists', { name: 'Trade' });
  const [cup, shelf] = [await addProduct(store, { name: 'Cup' }), await addProduct(store)];
  const pot = await addProduct(store, {
    ...{ slug: 'pot', name: 'Pot', categories: ['tea'], images: [{ sourceUrl: 'https://pictures.example/pot.jpg' }] },
    variants: [
      { options: { Set: 'Alone' }, sku: 'P1', barcode: '1', price: 4000, stock: 5 },
      { options: { Set: 'With a cup' }, price: 4800 },
    ],
  });
  await setParts(store, pot, [lineOf(pot), lineOf(cup)], 1);
  await addFile(store, pot, 'Warm it first', { variantId: pot.variants[0].id });
  await admin.patch('/admin/products/pot/specifications', { values: { volume: 1.2 } });
  await admin.patch('/admin/products/pot/tags', { tags: ['clay'] });
  await admin.patch('/admin/products/pot/relations', { accessories: [cup.slug] });
  await admin.patch(`/admin/products/${shelf.slug}/relations`, { accessories: ['pot'] });
  await admin.patch(`/admin/price-lists/${list.id}/prices`, { prices: [{ ...lineOf(pot, 10), price: 3123 }] });
  await buy(guest, [lineOf(pot)]);
  await admin.post('/admin/specials', { product: 'pot', percentOff: 10 });
  const original = await admin.get('/admin/products/pot');

  const copy = await admin.post('/admin/products/pot/copies', {});
  expect(copy).toMatchObject({
    ...{ slug: 'pot-copy', name: 'Pot (copy)', published: false, categories: ['tea'], images: pot.images },
    variants: [
      { options: { Set: 'Alone' }, sku: null, barcode: null, price: 4000, stock: 0 },
      { price: 4800, stock: null },
    ],
  });
  const [alone] = copy.variants;
  const read = async (path) => JSON.stringify(await admin.get(`/admin/products/${path}`));
  expect((await admin.get(bundlePath(copy, 1))).parts.map(({ variantId }) => variantId)).toEqual([
    alone.id,
    cup.variants[0].id,
  ]);
  expect((await admin.get(filesPath(copy))).items).toMatchObject([{ name: 'guide.txt', variantId: alone.id }]);
  expect((await admin.get('/admin/products/pot-copy/specifications')).items).toMatchObject([{ value: '1.2' }]);
  expect(await read('pot-copy/tags')).toContain('clay');
  expect(await read('pot-copy/list-prices')).toContain('"price":3123');
  expect(await read('pot-copy/relations')).toContain(cup.slug);
  expect(await read(`${shelf.slug}/relations`)).not.toContain('pot-copy');
  expect((await admin.get('/admin/specials')).total).toBe(1);

  expect((await admin.post('/admin/products/pot/copies', {})).slug).toBe('pot-copy-2');
  expect(await statusOf(admin, 'POST', '/admin/products/pot/copies', { slug: 'pot' })).toBe(409);
  await admin.delete('/admin/products/pot-copy');
  expect(await admin.get('/admin/products/pot')).toEqual(original);
});

test("a duplicate of a shared product is this store's alone, at this store's price", async () => {
  const home = await openStore();
  const sibling = await openStore({ shareProductsWith: home.slug });
  const { slug, variants } = await addProduct(home, { price: 1000 });
  expect(await statusOf(sibling.admin, 'POST', `/admin/products/${slug}/copies`, {})).toBe(404);
  await sibling.admin.post('/admin/listings', { products: [slug] });
  await sibling.admin.patch(`/admin/products/${slug}`, { variants: [{ id: variants[0].id, price: 1500 }] });

  expect((await sibling.admin.post(`/admin/products/${slug}/copies`, { slug: 'twin' })).alsoListedIn).toEqual([]);
  await home.admin.post('/admin/listings', { products: ['twin'] });
  expect((await home.admin.get('/admin/products/twin')).variants).toMatchObject([{ price: 1500 }]);
});
