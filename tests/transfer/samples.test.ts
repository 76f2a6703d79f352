import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { catalogueOf, importFile, linesOf, pricesOf, productOf, sample } from './importing';

test.for([
  { file: 'home-and-garden.csv', products: 20, variants: 21, sum: 234_584, manufacturers: 3 },
  { file: 'new-headers.csv', products: 2, variants: 15, sum: 28_685, manufacturers: 2 },
])('imports the real export $file', async ({ file, products, variants, sum, manufacturers }, { skip }) => {
  skip(!process.env.SAMPLE_DATA_DIR, 'SAMPLE_DATA_DIR is not set');
  const store = await openStore();
  const report = await importFile(store, readFileSync(path.join(process.env.SAMPLE_DATA_DIR, 'shopify', file)));

  expect(report).toMatchObject({ status: 'done', format: 'shopify', products, variants, errors: [] });
  const { items } = await store.guest.get('/products');
  const prices = items.flatMap((product) => product.variants.map(({ price }) => price));
  expect([items.length, prices.length, prices.reduce((a, b) => a + b)]).toEqual([products, variants, sum]);
  expect((await store.admin.get('/admin/manufacturers')).total).toBe(manufacturers);
});

test('an imported product has all that its rows say, and can be bought', async () => {
  const store = await openStore();
  const report = await importFile(store, sample('shopify-products.csv'));

  expect(report).toMatchObject({ products: 4, variants: 6, imageAddresses: 4, warnings: [], errors: [] });
  const apron = await productOf(store, 'linen-apron');
  expect(apron).toMatchObject({
    name: 'Linen Apron',
    manufacturer: 'Alder & Flax',
    categories: ['kitchen'],
    published: true,
    variants: [
      { options: { Colour: 'Oat', Size: 'Regular' }, price: 3800, listPrice: 4500, stock: 12, weightGrams: 280 },
      { options: { Colour: 'Oat', Size: 'Long' }, sku: 'APR-OAT-L', barcode: '0400000000022', listPrice: null },
      { options: { Colour: 'Slate', Size: 'Regular' }, stock: 0 },
    ],
  });
  expect(apron.images[2]).toEqual({
    key: null,
    sourceUrl: 'https://images.example/apron-pocket.jpg',
    alt: 'The pocket',
  });
  expect((await store.guest.get('/products?category=living')).items).toMatchObject([{ slug: 'beeswax-candles' }]);
  expect((await buy(store.guest, [lineOf(apron, 2)])).totals.total).toBe(7600);
});

test('spreadsheet guards, repeats, negative stock and scripts are dealt with', async () => {
  const store = await openStore();
  const report = await importFile(store, sample('shopify-guards.csv'));

  expect(report).toMatchObject({ products: 3, variants: 5, errors: [] });
  expect(linesOf(report.warnings)).toEqual([
    '3: The stock is -2, so it is set to 0.',
    '3: The SKU “00417” is also in row 2. Both variants are kept.',
  ]);
  expect(await pricesOf(store, ['trail-mug', 'tent-peg', 'field-notes'])).toEqual([1400, 1450, 0, 625, 625]);

  const mug = await productOf(store, 'trail-mug');
  expect(mug.variants).toMatchObject([
    { sku: '00417', barcode: '0012345678905', stock: 12 },
    { sku: '00417', stock: 0 },
  ]);
  expect(mug.images).toHaveLength(3);
  expect(await store.guest.get('/products/trail-mug')).toMatchObject({
    description: '<p>Enamel,\n350 ml</p>',
    variants: [{ listPrice: null }, { listPrice: 1800 }],
  });
  expect(await productOf(store, 'tent-peg')).toMatchObject({ options: [], variants: [{ stock: null }] });
  expect(await productOf(store, 'field-notes')).toMatchObject({
    name: '=Field Notes',
    published: false,
    options: [{ name: 'Title', values: ['Ruled', 'Squared'] }],
  });
});

test('padded cells and a blank line change nothing', async () => {
  const store = await openStore();

  expect(await importFile(store, sample('shopify-padded.csv'))).toMatchObject({ products: 2, variants: 2 });
  expect(await pricesOf(store, ['oat-cookie', 'lemon-slice'])).toEqual([240, 310]);
  expect((await catalogueOf(store)).map(({ name }) => name)).toEqual(['Lemon "Zing" Slice', 'Oat Cookie']);
});

test('a title line is passed over, and the unused column is named', async () => {
  const store = await openStore();
  const report = await importFile(store, sample('shopify-title-line.csv'));

  expect(report).toMatchObject({ products: 1, variants: 2, unusedColumns: ['Price / International'] });
  expect(report.warnings).toEqual([{ row: 2, message: expect.stringContaining('Price / International') }]);
  expect(await pricesOf(store, ['wool-cap'])).toEqual([1999, 2199]);
});
