import { expect, test } from 'vitest';
import { finishedJob } from '../support/client';
import { openStore } from '../support/mall';
import { catalogueOf, csv, importFile, linesOf, pricesOf, productOf } from './importing';

async function next(store, { id }, step, options = {}) {
  const job = await finishedJob(store.admin, await store.admin.post(`/admin/imports/${id}/${step}`, options));
  return { id: job.id, status: job.status, ...job.result };
}

test('columns that cannot be guessed are shown with examples, chosen, checked and imported as chosen', async () => {
  const store = await openStore();
  const asked = await importFile(
    store,
    csv('Hinnasto', 'Koodi;Nimike;Osto;Hinta', '007;Muki;2,10;4,50', '008;Kannu;3;9'),
  );
  expect(asked).toMatchObject({
    status: 'failed',
    maySkipRows: false,
    choosableFields: expect.arrayContaining(['sku']),
  });
  expect(asked.columns[3]).toEqual({ column: 'Hinta', field: null, examples: ['4,50', '9'] });

  const checked = await next(store, asked, 'check', { columns: ['sku', 'name', '', 'price'] });
  expect(checked).toMatchObject({ status: 'done', dryRun: true, products: 2, unusedColumns: ['Osto'] });
  expect(await catalogueOf(store)).toEqual([]);

  await next(store, checked, 'confirm');
  expect((await productOf(store, 'muki')).variants).toMatchObject([{ sku: '007', price: 450 }]);
});

test.for([
  ['name,price,price', 'are taken for the same field'],
  ['name,cost', '“Price” is to be “cost”, which is no field'],
  [',price,stock', 'One column must be the name'],
  ['name,price,,sku', 'given for 4 columns, but the file has 3'],
])('refuses the columns %s', async ([columns, cause]) => {
  const report = await importFile(await openStore(), csv('Name,Price,Qty', 'Mug,1,2'), `?columns=${columns}`);
  expect([report.status, linesOf(report.errors)]).toEqual(['failed', [expect.stringContaining(cause)]]);
});

test('an answer settles the question that a report asks', async () => {
  const store = await openStore({ currency: 'KWD' });
  const asked = await importFile(store, csv('Name;Price', 'Mat;1,800'));
  expect(asked).toMatchObject({ status: 'failed', questions: ['decimalMark'] });

  await next(store, await next(store, asked, 'check', { decimalMark: 'comma' }), 'confirm');
  expect(await pricesOf(store, ['mat'])).toEqual([1800]);
});

test('bad rows undo an import, unless they are to be skipped', async () => {
  const store = await openStore();
  const file = csv('Name,Price', 'Mug,1', 'Jug,abc', 'Pan,3');
  expect(await importFile(store, file)).toMatchObject({ status: 'failed', maySkipRows: true, counts: [] });
  expect(await catalogueOf(store)).toEqual([]);

  const report = await importFile(store, file, '?skipBadRows=true');
  expect(report).toMatchObject({ status: 'done', products: 2, errors: [{ row: 3 }] });
  expect((await catalogueOf(store)).map(({ name }) => name)).toEqual(['Mug', 'Pan']);
});

test('a list brings specials, tags and subcategories', async () => {
  const store = await openStore();
  await importFile(
    store,
    csv('Name,Price,Sale price,Category,Subcategory,Tags', 'Mug,10,8,Kitchen,Cups,"Blue, Gift"', 'Jug,5,0,,,'),
  );
  const prices = (await store.guest.get('/products?sort=name')).items.map(({ variants }) => variants[0].price);
  expect(prices).toEqual([500, 800]);
  expect(await store.admin.get('/admin/categories/cups')).toMatchObject({ parent: 'kitchen' });
  expect((await store.admin.get('/admin/tags')).total).toBe(2);
});

test('a list of customers is recognised, and one of orders is not taken for it', async () => {
  const store = await openStore({ country: 'DE', currency: 'EUR' });
  const list = csv('Vorname;Nachname;E-Mail;Straße;PLZ;Ort;Umsatz', 'Ada;Berg;ada@example.com;Weg 1;01067;Dresden;12');
  expect(await importFile(store, list)).toMatchObject({
    format: 'spreadsheet-customers',
    errors: [],
    unusedColumns: ['Umsatz'],
  });
  expect((await store.admin.get('/admin/customers')).items).toMatchObject([
    { email: 'ada@example.com', lastName: 'Berg' },
  ]);

  const orders = await importFile(store, csv('Order No,Name,Email,Total', '1,Bo Dahl,bo@example.com,5'));
  expect(orders.status).toBe('failed');
  expect((await store.admin.get('/admin/customers')).total).toBe(1);
});

test('a long report lists its first errors, and gives the others as a file', async () => {
  const [store, neighbour] = [await openStore(), await openStore()];
  const report = await importFile(
    store,
    csv('Name,Price', ...Array.from({ length: 250 }, (_, at) => `P${at},x${at}y`)),
  );
  expect([report.errorCount, report.errors.length]).toEqual([250, 200]);

  const path = `/admin/imports/${report.id}/findings`;
  const lines = String((await store.admin.request('GET', path)).body)
    .trim()
    .split('\r\n');
  expect([lines.length, lines.at(-1)]).toEqual([251, expect.stringMatching(/^251,Error,.*x249y/)]);
  expect((await neighbour.admin.request('GET', path)).status).toBe(404);
});
