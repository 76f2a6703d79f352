import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fetchAwaitedFiles } from '@/lib/engine/catalog/files/awaited-files';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { zipOf } from '@/lib/platform/files/zip';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { localServer, withOutbound } from '../support/picture-server';
import { catalogueOf, csv, importFile, linesOf, pricesOf, productOf, sample } from './importing';

const own = sample('woocommerce-products.csv');
const [header, ...rows] = parse(own);
const changesIn = ({ counts }) => counts.filter(({ created, changed }) => created + changed > 0);
const without = (table, ...names) => table.map((row) => row.filter((_cell, at) => !names.includes(header[at])));

/** A language that has no word in common with any that we know. */
const enciphered = header.map((name) =>
  name.replace(/[a-z](?![a-z]*\)$)/gi, (letter) => String.fromCodePoint(0x10d0 + (letter.charCodeAt(0) % 32))),
);

async function contentsOf(store) {
  const strip = (key, value) => (['id', 'createdAt', 'startsAt', 'versionId'].includes(key) ? undefined : value);
  return JSON.parse(
    JSON.stringify([await catalogueOf(store), (await store.guest.get('/products?sort=name')).items], strip),
  );
}

test.for([
  { file: 'sample_products.csv', products: 18, variations: 7, categories: 6, downloads: 2 },
  { file: 'older-sample.csv', products: 5, variations: 2, categories: 5, downloads: 1 },
])('imports the real export $file', async ({ file, products, variations, categories, downloads }, { skip }) => {
  skip(!process.env.SAMPLE_DATA_DIR, 'SAMPLE_DATA_DIR is not set');
  const store = await openStore();
  const bytes = readFileSync(path.join(process.env.SAMPLE_DATA_DIR, 'woocommerce', file));
  expect(await importFile(store, bytes)).toMatchObject({ status: 'done', format: 'woocommerce', products, errors: [] });

  const { items } = await store.guest.get('/products');
  const count = (is) => items.filter(is).length;
  expect(items).toHaveLength(products);
  expect(items.flatMap(({ options, variants }) => (options.length > 0 ? variants : []))).toHaveLength(variations);
  expect([count((each) => each.isGroup), count((each) => each.externalUrl)]).toEqual([1, 1]);
  expect(count(({ shipping }) => shipping === 'none')).toBe(downloads);
  expect((await store.admin.get('/admin/categories')).total).toBe(categories);
  expect(changesIn(await importFile(store, bytes))).toEqual([]);
});

test('a French export with short rows, and a variation before its parent', async () => {
  const store = await openStore({ currency: 'EUR', country: 'FR' });
  expect(await importFile(store, sample('woocommerce-french.csv'))).toMatchObject({
    products: 2,
    variants: 3,
    errors: [],
  });
  expect(await pricesOf(store, ['nappe-en-lin', 'atelier-and-the'])).toEqual([3990, 5990, 125_000]);
  expect(await productOf(store, 'nappe-en-lin')).toMatchObject({
    description: '<p>Tissée à la main.<br />Lavable.</p>',
    variants: [
      { options: { Longueur: '1,2 m' }, weightGrams: 500, stock: 4 },
      { weightGrams: 800, stock: 0 },
    ],
  });
  expect((await store.guest.get('/products/nappe-en-lin')).variants[0].price).toBe(2790);
  expect(await productOf(store, 'atelier-and-the')).toMatchObject({
    name: 'Atelier & thé',
    published: false,
    shipping: 'none',
  });
});

test('each type of product has all that its rows say, and a dry run reports the same', async () => {
  const store = await openStore();
  const checked = await importFile(store, own, '?dryRun=true');
  const report = await importFile(store, own);
  expect(report).toMatchObject({
    products: 7,
    variants: 9,
    errors: [],
    counts: checked.counts,
    warnings: checked.warnings,
  });
  expect(report).toMatchObject({ questions: ['openAttributes'] });
  expect(report.unusedColumns).toContain('Meta: _note');

  expect(await productOf(store, 'salt-and-smoke-tea')).toMatchObject({
    name: 'Salt & Smoke Tea',
    description: '<p>A dark tea.</p><p>Dried over pine.</p><ul>\n<li>Loose</li>\n</ul>',
    manufacturer: 'Pine Hill',
    taxClass: 'reduced',
    categories: expect.arrayContaining(['tea', 'gifts-small']),
    variants: [{ sku: 'TEA-01', barcode: '0400000000015', price: 900, stock: 12, reorderLevel: 3, weightGrams: 100 }],
  });
  const tea = await store.guest.get('/products/salt-and-smoke-tea');
  expect(tea.variants[0]).toMatchObject({ price: 750, special: { endsAt: expect.stringMatching(/^(2099|2100)/) } });
  expect(await store.admin.get('/admin/products/salt-and-smoke-tea/relations')).toMatchObject({
    upSells: ['teapot'],
    crossSells: ['teapot', 'tea-atlas'],
  });
  const specifications = JSON.stringify(await store.guest.get('/products/salt-and-smoke-tea/specifications'));
  expect([specifications.includes('Fujian, Yunnan'), specifications.includes('Batch')]).toEqual([true, false]);

  expect(await productOf(store, 'teapot')).toMatchObject({
    description: expect.stringContaining('Glaze: Ash, Moss. Please write your choice'),
    variants: [
      { options: { Size: 'Small' }, stock: 3, weightGrams: 800, image: 'http://127.0.0.1/pot-s.jpg' },
      { options: { Size: 'Medium' }, stock: 2, weightGrams: 800 },
      { options: { Size: 'Large' }, stock: 7, weightGrams: 1200 },
    ],
  });
  expect(await productOf(store, 'cup')).toMatchObject({ taxClass: 'zero', variants: [{ stock: 0 }] });
  expect(await productOf(store, 'tin')).toMatchObject({ published: false });
  expect(await productOf(store, 'brewing-guide')).toMatchObject({
    taxClass: 'digital-goods',
    shipping: 'none',
    categories: [],
  });
  expect(await store.admin.get('/admin/tax-classes/digital-goods')).toMatchObject({ name: 'Digital goods' });
  expect(await productOf(store, 'tea-atlas')).toMatchObject({
    externalUrl: 'https://books.example/atlas?a=1&b=2',
    buttonText: 'Buy the book',
    variants: [{ price: 2500 }],
  });
  const { members } = await store.guest.get('/products/tea-table/related');
  expect(members.map(({ slug }) => slug)).toEqual(['salt-and-smoke-tea', 'teapot', 'cup', 'tea-atlas']);

  expect(changesIn(await importFile(store, own))).toEqual([]);
  expect((await buy(store.guest, [lineOf(tea, 2)])).totals.total).toBe(1500);
});

test('an attribute that is left open makes variants on request, and always where other variations choose it', async () => {
  const store = await openStore();
  await importFile(store, own);
  const report = await importFile(store, own, '?openAttributes=variants');
  expect(linesOf(report.warnings).join()).not.toContain('also in row');
  const { variants, description } = await productOf(store, 'teapot');
  expect(variants.map(({ options, stock }) => `${options.Size} ${options.Glaze} ${stock}`).sort()).toEqual([
    ...['Large Ash 4', 'Large Moss 3', 'Medium Ash 1', 'Medium Moss 1', 'Small Ash 2', 'Small Moss 1'],
  ]);
  expect(description).toBe('<p>Thrown by hand.</p>');

  await importFile(
    store,
    csv(
      'Type,SKU,Name,Published,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)',
      'variable,HAT,Hat,1,,,Size,"S, M, Extra Large, XXL"',
      'variation,,,1,10,HAT,Size,',
      'variation,,,1,12,HAT,Size,extra-large',
      'variation,,,0,14,HAT,Size,XXL',
    ),
  );
  expect((await productOf(store, 'hat')).variants).toMatchObject([
    { options: { Size: 'S' }, price: 1000, stock: null },
    { options: { Size: 'M' }, price: 1000 },
    { options: { Size: 'Extra Large' }, price: 1200 },
    { options: { Size: 'XXL' }, stock: 0 },
  ]);
});

test('a few columns, or variations alone, change what they name and nothing else', async () => {
  const store = await openStore();
  await importFile(store, own);
  const before = await productOf(store, 'teapot');
  for (const file of [
    csv('SKU,Sale price,Regular price', 'TEA-01,,10', 'POT,,', 'POT-M,,37', 'TEA-SET,,'),
    csv('Type,SKU,Name,Stock,Parent', 'variation,POT-L,Teapot - Large,9,id:20'),
    csv('Type,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)', 'variation,31,pot,Size,Small'),
  ]) {
    expect(await importFile(store, file)).toMatchObject({
      format: 'woocommerce',
      errors: [],
      created: { products: 0, variants: 0 },
    });
  }
  const [small, medium, large] = before.variants;
  expect(await productOf(store, 'teapot')).toEqual({
    ...before,
    versionId: expect.any(String),
    variants: [
      { ...small, price: 3100 },
      { ...medium, price: 3700 },
      { ...large, stock: 9 },
    ],
  });
  expect((await store.guest.get('/products/salt-and-smoke-tea')).variants[0].price).toBe(1000);
  expect(await store.guest.get('/products/tea-table')).toMatchObject({ isGroup: true });
});

test('an unknown language is read by order and content, with or without the newer columns', async () => {
  for (const leftOut of [[], ['GTIN, UPC, EAN, or ISBN', 'Low stock amount', 'ID']]) {
    const [english, other] = [await openStore(), await openStore()];
    const file = (names) => stringify(without([names, ...rows], 'Brands', ...leftOut)).replace(/id:20/g, 'POT');
    await importFile(english, file(header));
    expect(await importFile(other, file(enciphered))).toMatchObject({ format: 'woocommerce', products: 7, errors: [] });
    expect(await contentsOf(other)).toEqual(await contentsOf(english));
    expect((await other.admin.get('/admin/products/brewing-guide/files')).awaited).toHaveLength(1);
  }
});

test('a price that may be the sale price is refused by its column', async () => {
  const store = await openStore();
  const [sale, regular] = ['Sale price', 'Regular price'].map((name) => header.indexOf(name));
  const swapped = rows.map((row) => row.with(sale, row[regular]).with(regular, row[sale]));
  for (const table of [without([enciphered, ...rows], 'Regular price'), [enciphered, ...swapped]]) {
    const { status, errors } = await importFile(store, stringify(table), '?skipBadRows=true');
    expect([status, errors[0].message]).toEqual(['failed', expect.stringContaining(`column “${enciphered[sale]}”`)]);
  }
});

test('other files with a type or a regular price are left to their own formats', async () => {
  const store = await openStore();
  const formatOf = async (...lines) => (await importFile(store, csv(...lines), '?dryRun=true')).format;
  expect(await formatOf('Name,SKU,Type,Price,In stock', 'Mug,M,simple,4,3')).toBe('spreadsheet');
  expect(await formatOf('Name,SKU,Regular price,Sale price,Supplier', 'Mug,M,4,3,Ann')).toBe('spreadsheet');
  expect(await formatOf('Article,Regular price', 'Simple mug,4')).toBe('spreadsheet');
  expect(await formatOf('Handle,Title,Type,Published,Variant Price', 'mug,Mug,Simple,true,4')).toBe('shopify');
});

test('a fault in one row leaves out its whole product, and what cannot be sold as it was is a draft', async () => {
  const store = await openStore();
  const file = csv(
    'Type,SKU,Name,Regular price,Parent,External URL,Attribute 1 name,Attribute 1 value(s)',
    'variable,A,Apron,,,,Size,"S, M"',
    'variation,,,5,A,,Size,S',
    'variation,,,five,A,,Size,M',
    'external,B,Book,5,,javascript:alert(1),,',
    'simple,C,Cap,5,,,,',
    'variation,,,5,C,,Size,S',
    'variation,,,5,id:99,,Size,S',
    'external,D,Disc,5,,,,',
    'subscription,E,Monthly box,5,,,,',
  );
  const { errors } = await importFile(store, file, '?skipBadRows=true');
  expect([...new Set(errors.map(({ row }) => row))]).toEqual([4, 5, 7, 8]);
  expect(await catalogueOf(store)).toMatchObject([
    { name: 'Disc', published: false },
    { name: 'Monthly box', published: false },
  ]);
});

test('a download is not sold until its file has come: from its address, a zip or an upload', async () => {
  withOutbound({ allow: ['127.0.0.1/32'] });
  const answers = { '/a.txt': 'Steep for three minutes.', '/b.pdf': '<!DOCTYPE html><p>Sign in' };
  const { url } = await localServer((request, response) =>
    response.writeHead(answers[request.url] ? 200 : 403).end(answers[request.url]),
  );
  const store = await openStore();
  const file = csv(
    'Type,Name,Regular price,Download limit,Download 1 name,Download 1 URL',
    ...['a.txt', 'b.pdf', 'c.txt'].map((name) => `"simple, downloadable, virtual",${name[0]},0,2,Notes,${url}/${name}`),
  );
  const filesOf = (slug) => store.admin.get(`/admin/products/${slug}/files`);
  const onSale = async () =>
    (await store.guest.get('/products?sort=name')).items.map(({ variants }) => variants[0].inStock);
  await importFile(store, file);
  expect(await onSale()).toEqual([false, false, false]);
  const a = await productOf(store, 'a');
  await expect(buy(store.guest, [lineOf(a)])).rejects.toThrow(/out_of_stock/);

  for (const { variants } of await catalogueOf(store)) {
    await runOperation(
      fetchAwaitedFiles,
      { store: await storeById(store.id), actor: system },
      { variantId: variants[0].id },
    );
  }
  expect(await filesOf('a')).toMatchObject({ items: [{ name: 'Notes.txt', bytes: 24, maxDownloads: 2 }], awaited: [] });
  expect([await filesOf('b'), await filesOf('c')]).toMatchObject([
    { items: [], awaited: [{ failure: 'notTheFile' }] },
    { items: [], awaited: [{ failure: 'denied' }] },
  ]);
  const order = await buy(store.guest, [lineOf(a)]);
  expect((await store.admin.get(`/admin/orders/${order.number}/downloads`)).items).toHaveLength(1);

  const zip = zipOf([
    { name: 'products.csv', content: [file] },
    { name: 'uploads/c.txt', content: ['Pour.'] },
  ]);
  await importFile(store, await buffer(zip));
  expect(await onSale()).toEqual([true, false, true]);
  await store.admin.post('/admin/products/b/files?name=mine.pdf', Buffer.from('%PDF'));
  expect(await filesOf('b')).toMatchObject({ items: [{ maxDownloads: 2 }], awaited: [] });
  expect(changesIn(await importFile(store, file))).toEqual([]);
});

test('mangled exports end in a report', async () => {
  const store = await openStore();
  const junk = [
    '',
    '\\',
    'parent',
    'id:20',
    'id:',
    'POT',
    'variation',
    'grouped',
    'external',
    '-1',
    '9'.repeat(30),
    '>>,>',
    '&#0;&#xD800;',
    '<p><![',
    '%E0',
    'x'.repeat(3000),
    '*',
    '1...',
    '😀',
  ];
  const rates = parse(sample('woocommerce-tax-rates.csv'));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(...junk)), {
    minLength: 8,
    maxLength: 40,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom([header, ...rows], [enciphered, ...rows], rates),
      edits,
      async (table, changes) => {
        const mangled = table.map((row) => [...row]);
        for (const [row, column, value] of changes) mangled[row % table.length][column % table[0].length] = value;
        const report = await importFile(store, stringify(mangled), '?skipBadRows=true');
        expect(report.status === 'done' || report.errors.length > 0).toBe(true);
      },
    ),
    { seed: 7, numRuns: 20 },
  );
});
