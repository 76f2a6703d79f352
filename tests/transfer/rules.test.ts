import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { runImport } from '@/lib/engine/transfer/run-import';
import { uploadKey } from '@/lib/engine/transfer/uploads';
import { saveFile } from '@/lib/platform/files/storage';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { finishedJob } from '../support/client';
import { openStore } from '../support/mall';
import { catalogueOf, csv, importFile, linesOf, productOf, sample } from './importing';

test('a file with errors changes nothing, and names each row and cause', async () => {
  const store = await openStore();
  const file = csv(
    'Handle,Title,Vendor,Type,Variant Price,Status',
    'good,Good,Maker,Things,5.00,',
    'a,A,,,abc,',
    'b,B,,,-1.00,',
    'c,C,,,1.005,',
    'd,,,,1.00,',
    'e,E\0,,,1.00,',
    `f,${'F'.repeat(256)},,,1.00,`,
    'g g,G,,,1.00,',
    'h,H,,,1.00,paused',
  );
  const report = await importFile(store, file);

  expect(report).toMatchObject({ status: 'failed', format: 'shopify', products: 0, variants: 0, warnings: [] });
  expect(linesOf(report.errors)).toEqual(
    [
      /^3: .*“abc”, which is not an amount/,
      /^4: .*cannot be negative/,
      /^5: .*USD has only 2 decimals/,
      /^6: .*needs a title/,
      /^7: “Title” holds a NUL/,
      /^8: “Title” is longer than 255/,
      /^9: “Handle” is “g g”/,
      /^10: “Status” is “paused”/,
    ].map((line) => expect.stringMatching(line)),
  );
  expect((await importFile(store, file, '?dryRun=true')).errors).toEqual(report.errors);
  for (const list of ['products', 'categories', 'manufacturers']) {
    expect((await store.admin.get(`/admin/${list}`)).total).toBe(0);
  }
});

test('a long list of errors is cut short, and still counted', async () => {
  const rows = Array.from({ length: 250 }, (_, index) => `p${index},P,abc`);
  const report = await importFile(await openStore(), csv('Handle,Title,Price', ...rows));
  expect([report.errors.length, report.errorCount]).toEqual([200, 250]);
});

test('a dry run changes nothing, and confirming it does what it reported', async () => {
  const [store, neighbour] = [await openStore(), await openStore()];
  const { id, status, ...report } = await importFile(store, sample('shopify-guards.csv'), '?dryRun=1&name=mugs.csv');

  expect([status, report.products, await catalogueOf(store)]).toEqual(['done', 3, []]);
  expect((await neighbour.admin.request('POST', `/admin/imports/${id}/confirm`)).status).toBe(404);
  const real = await finishedJob(store.admin, await store.admin.post(`/admin/imports/${id}/confirm`));
  expect(real.result).toEqual({ ...report, dryRun: false });
  expect(await catalogueOf(store)).toHaveLength(3);
  expect((await store.admin.get('/admin/imports')).items).toMatchObject([
    { id: real.id, label: 'mugs.csv', result: { dryRun: false } },
    { id, result: { dryRun: true } },
  ]);
  expect((await neighbour.admin.get('/admin/imports')).total).toBe(0);
});

test('a missing price makes a draft, and repeated options are kept, each with a warning', async () => {
  const store = await openStore();
  const file = csv('Handle,Title,Option1 Name,Option1 Value,Price', 'cap,Cap,Size,S,5', 'cap,,,M,', 'cap,,,s,6');

  expect(linesOf((await importFile(store, file)).warnings)).toEqual([
    '3: This variant has no price, so its product becomes a draft.',
    '4: This variant has the same options as row 2. Both are kept.',
  ]);
  const cap = await productOf(store, 'cap');
  expect(cap).toMatchObject({ published: false, variants: [{ price: 500 }, { price: null }, { price: 600 }] });
  await importFile(store, file);
  expect(await productOf(store, 'cap')).toEqual(cap);
});

test('stock is tracked when the tracker says so, or by a quantity where there is no such column', async () => {
  const store = await openStore();
  const header = 'Handle,Title,Price,Inventory quantity';
  const tracked = await importFile(
    store,
    csv(`${header},Inventory tracker,Continue selling when out of stock`, 'a,A,1,4,,', 'b,B,1,4,shopify,CONTINUE'),
  );
  await importFile(store, csv(header, 'c,C,1,4', 'd,D,1,'));

  expect((await catalogueOf(store)).map(({ variants }) => variants[0].stock)).toEqual([null, 4, 4, null]);
  expect(linesOf(tracked.warnings)).toEqual([
    expect.stringMatching(/^2: .*not tracked/),
    expect.stringMatching(/^3: .*selling stops at 0/),
  ]);
});

test("a product's rows may lie apart, and its pictures go by position", async () => {
  const store = await openStore();
  const report = await importFile(
    store,
    csv(
      'Handle,Title,Price,Image Src,Image Position,Variant Image,Description,Product category,Status',
      'vase,Vase,9,https://images.example/2,2,https://images.example/3,"Tall & thin\nGlazed\n\n1 <2",Home > Décor,archived',
      ',Côte Bowl,4,javascript:alert(1),,,,,',
      'vase,,,https://images.example/1,1,,,,',
    ),
  );

  expect(linesOf(report.warnings)).toEqual([expect.stringMatching(/^3: .*picture is left out/)]);
  expect(await catalogueOf(store)).toMatchObject([
    { slug: 'cote-bowl', images: [], published: true },
    {
      description: '<p>Tall &amp; thin<br />Glazed</p><p>1 &lt;2</p>',
      categories: ['decor'],
      published: false,
      variants: [{ price: 900, image: 'https://images.example/3' }],
      images: [1, 2, 3].map((name) => ({ sourceUrl: `https://images.example/${name}` })),
    },
  ]);
});

test('a mangled file ends in a report, never a crash', async () => {
  const caller = { store: await storeById((await openStore()).id), actor: system };
  const upload = crypto.randomUUID();
  const insertion = fc.oneof(
    fc
      .constantFrom('"', ',', ';', '\n', '\r', '\0', "'", '-', '.', '9999999999', '😀', '&#0;', '{')
      .map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 4 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), insertion), { minLength: 1, maxLength: 4 });
  const files = fc.constantFrom('shopify-products.csv', 'shopify-guards.csv', 'shopify-padded.csv');
  const outcomes = new Set();

  const property = fc.asyncProperty(files, edits, async (name, changes) => {
    const mangled = changes.reduce((file, [place, removed, inserted]) => {
      const at = place % file.length;
      return Buffer.concat([file.subarray(0, at), inserted, file.subarray(at + removed)]);
    }, sample(name));
    await saveFile(uploadKey(upload), mangled);
    const report = await runOperation(runImport, caller, { upload, dryRun: false }).catch((error) => {
      if (error.code !== 'job_failed') throw error;
      return error.options.details;
    });
    expect(report.products > 0).toBe(report.errors.length === 0);
    // PostgreSQL could not keep a report with either.
    expect(JSON.stringify(report)).not.toMatch(/\\u0000|\\ud[89a-f]/);
    outcomes.add(report.errors.length === 0);
  });
  await fc.assert(property, { seed: 11, numRuns: 150 });
  expect(outcomes.size).toBe(2);
});

test('a trademark sign in a handle is left out of the address, with a warning', async () => {
  const store = await openStore();
  const report = await importFile(store, csv('Handle,Title,Price', 'acme™-mug,Acme™ Mug,5'));

  expect(linesOf(report.warnings)).toEqual([expect.stringMatching(/^2: This row has ™/)]);
  expect(await catalogueOf(store)).toMatchObject([{ slug: 'acme-mug', name: 'Acme™ Mug' }]);
});
