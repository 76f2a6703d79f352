import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openStore } from '../support/mall';
import { readDrafts } from './drafts';
import { catalogueOf, csv, importFile, linesOf, pricesOf, productOf, sample } from './importing';

async function read(file, currency = 'EUR', options = {}) {
  const report = await readDrafts(file, currency, options);
  const taken = Object.fromEntries(report.columns.flatMap(({ field, column }) => (field ? [[field, column]] : [])));
  return { ...report, taken };
}

test('a German price list gives its products, with nested categories', async () => {
  const store = await openStore({ currency: 'EUR' });
  const report = await importFile(store, sample('spreadsheet-german.csv'));

  expect(report).toMatchObject({ format: 'spreadsheet', products: 2, variants: 2, errors: [], unusedColumns: [] });
  expect(report.columns.map(({ field }) => field)).toEqual(['sku', 'name', 'price', 'stock', 'category']);
  expect(await catalogueOf(store)).toMatchObject([
    { name: 'Eichentisch „Göttingen“', published: true, variants: [{ sku: '0071', price: 129_900, stock: 3 }] },
    { name: 'Kerzenständer', categories: ['wohnen'], variants: [{ sku: '0072', price: 2450, stock: null }] },
  ]);
  expect(await store.admin.get('/admin/categories/tische')).toMatchObject({ parent: 'moebel' });

  expect((await importFile(store, sample('spreadsheet-german.csv'))).created).toEqual({ products: 0, variants: 0 });
  expect((await store.admin.get('/admin/categories')).total).toBe(3);
});

test('1,800 is refused in a currency of three digits, and is thousands in one of two', async () => {
  const [dinars, dollars] = [await openStore({ currency: 'KWD' }), await openStore()];

  const refused = await importFile(dinars, sample('spreadsheet-ambiguous.csv'));
  expect(refused).toMatchObject({ status: 'failed', products: 0 });
  expect(refused.errors[0].message).toMatch(/“Price” is “1,800”. Is that a decimal mark/);
  expect(await catalogueOf(dinars)).toEqual([]);

  const taken = await importFile(dollars, sample('spreadsheet-ambiguous.csv'));
  expect(linesOf(taken.warnings)).toEqual([expect.stringContaining('read as a thousands mark')]);
  expect(await pricesOf(dollars, ['doormat', 'boot-tray'])).toEqual([180_000, 250_000]);
});

test('equal names get distinct slugs, and a second import finds each by its SKU', async () => {
  const store = await openStore();
  await importFile(store, gzipSync(csv('id\tname\tprice', '1\tMug\t1', '2\tMug\t2', '3\tMug 2\t3')));
  expect(await pricesOf(store, ['mug', 'mug-3', 'mug-2'])).toEqual([100, 200, 300]);

  const again = await importFile(store, csv('SKU,Name,Price', '2,Tall mug,20', '4,Mug,4', '1,Mug,10'));
  expect(again).toMatchObject({ created: { products: 1 }, updated: { products: 2 } });
  expect(await pricesOf(store, ['mug', 'mug-3', 'mug-2', 'mug-4'])).toEqual([1000, 2000, 300, 400]);
  expect((await productOf(store, 'mug-3')).name).toBe('Tall mug');
});

test('rows without a SKU are matched by name, in order', async () => {
  const store = await openStore();
  await importFile(store, csv('Name,Price,Active', 'Mug,1,', 'Mug,2,no'));
  await importFile(store, csv('Name,Price', 'mug,3', 'Mug,4'));

  expect(await pricesOf(store, ['mug', 'mug-2'])).toEqual([300, 400]);
  expect((await store.guest.get('/products')).items).toMatchObject([{ slug: 'mug' }]);
  expect(await catalogueOf(store)).toHaveLength(2);
});

test('a price list changes variants of a product and leaves the product alone', async () => {
  const store = await openStore();
  const sized = (Size) => ({ sku: `CAP-${Size}`, options: { Size }, price: 100 });
  await store.admin.post('/admin/products', { slug: 'cap', name: 'Cap', variants: ['S', 'M', 'L'].map(sized) });

  await importFile(store, csv('SKU,Name,Price,Qty', 'CAP-L,Cap large,3,7', 'cap-s,Cap small,2,'));
  expect(await catalogueOf(store)).toMatchObject([
    { name: 'Cap', variants: [{ price: 200 }, { price: 100 }, { price: 300, stock: 7 }] },
  ]);
  const unknown = await importFile(store, csv('SKU,Price', 'CAP-XL,5'));
  expect(linesOf(unknown.errors)).toEqual([expect.stringContaining('2: This row names no product')]);
});

test.for([
  ['Product Name,Item No.,Selling Price ($),Qty,Brand,Cost', 'USD'],
  ['Bezeichnung,Art.-Nr.,VK Preis in EUR,Lagerbestand,Hersteller,EK', 'EUR'],
  ['Nombre del producto,Código,Precio de venta,Existencias,Marca,Coste', 'EUR'],
  ['Désignation,Référence,Prix (€),Quantité en stock,Marque,Prix d’achat', 'EUR'],
])('guesses the columns of %s', async ([header, currency]) => {
  const [name, sku, price, stock, manufacturer, cost] = header.split(',');
  const { taken, unusedColumns, warnings } = await read(csv(header, 'Mug,M1,5,2,Acme,3'), currency);
  expect([taken, unusedColumns, warnings.length]).toEqual([{ name, sku, price, stock, manufacturer }, [cost], 1]);
});

test("takes the surest of rival columns, and the price in the store's currency", async () => {
  const file = csv('ID,SKU,Name,Price USD,Price EUR,List price,Status', '9,M1,Mug,6,5,7,New');
  expect(await read(file)).toMatchObject({
    taken: { sku: 'SKU', price: 'Price EUR', listPrice: 'List price' },
    unusedColumns: ['ID', 'Price USD', 'Status'],
  });
});

test('reads weights, pictures, several categories and an overlong name', async () => {
  const row = `${'long '.repeat(60)};1;1,25;https://a.example/1.jpg, https://a.example/2.jpg;A > B, C`;
  const { drafts, warnings } = await read(csv('Name;Price;Weight (kg);Images;Categories', row));
  expect(drafts).toMatchObject([
    { categories: [['A', 'B'], ['C']], variants: [{ weightGrams: 1250 }], images: [{}, {}] },
  ]);
  expect(drafts[0].name).toMatch(/^(long ){49}long…$/);
  expect(warnings).toEqual(['2: This name is shortened to 255 characters.']);
});

test.for([
  ['a list of orders', csv('Order No,Name,SKU,Price', '1,Ann,A1,5'), 'cannot tell from its headings'],
  ['variations', csv('SKU,Name,Price,Parent', 'a-1,A,1,a'), '“Parent” ties rows'],
  ['net and gross prices', csv('Name,Price net,Price gross', 'A,10,12'), 'mean the same but hold different'],
  ['a row of sums', csv('SKU,Name,Price', 'a,A,1', 'Total,,1'), '3: “Total” looks like a row of sums'],
  ['a gzip that is cut off', gzipSync(csv('Name,Price', 'A,1')).subarray(0, 20), 'damaged or cut off'],
  ['a gzip that unpacks too far', gzipSync(Buffer.alloc(201 * 1024 * 1024), { level: 1 }), 'larger than 200 MB'],
])('refuses %s with its cause', async ([, file, cause]) => {
  expect((await read(file)).errors).toEqual([expect.stringContaining(cause)]);
});
