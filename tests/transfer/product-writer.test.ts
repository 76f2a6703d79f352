import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import sharp from 'sharp';
import { expect, test, vi } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { importCategories } from '@/lib/engine/transfer/products/import-categories';
import { importManufacturers } from '@/lib/engine/transfer/products/import-manufacturers';
import { importProducts } from '@/lib/engine/transfer/products/import-products';
import { batchesOf } from '@/lib/engine/transfer/progress';
import * as reading from '@/lib/engine/transfer/read-file';
import { runImport } from '@/lib/engine/transfer/run-import';
import { uploadKey } from '@/lib/engine/transfer/uploads';
import { mallDb, mallTransaction } from '@/lib/platform/db/handles';
import { saveFile } from '@/lib/platform/files/storage';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { openStore } from '../support/mall';
import { catalogueOf, linesOf, productOf } from './importing';

/** Runs an import whose format is `read`. */
async function importWith(store, read, options = {}) {
  let answer;
  const format = vi.spyOn(reading, 'importFile').mockImplementation(async (_path, run) => {
    answer = await read(run);
  });
  const upload = randomUUID();
  await saveFile(uploadKey(upload), Buffer.from('-'));
  const caller = { store: await storeById(store.id), actor: system };
  const report = await runOperation(runImport, caller, { upload, ...options })
    .catch((error) => (error.code === 'job_failed' ? error.options.details : Promise.reject(error)))
    .finally(() => format.mockRestore());
  const counts = report.counts.map(({ kind, ...all }) => [
    kind,
    Object.fromEntries(Object.entries(all).filter(([, count]) => count)),
  ]);
  return {
    ...report,
    answer,
    counts: Object.fromEntries(counts),
    errors: linesOf(report.errors),
    warnings: linesOf(report.warnings),
  };
}

const write = (run, drafts) =>
  importProducts(
    run,
    () => batchesOf(drafts),
    async () => {},
  );
const importDrafts = (store, drafts, options) => importWith(store, (run) => write(run, drafts), options);
const startedWith = (...grants) => ({ starter: { staff: 'ada@example.com', isSuperUser: false, grants } });

const draft = (row, slug, fields = {}, variant = {}) => ({
  row,
  slug,
  name: slug,
  isSlugFromName: false,
  images: [],
  variants: [{ row, optionValues: [], price: 1000, ...variant }],
  ...fields,
});

const sized = (row, name, skus, fields = {}) =>
  draft(row, 'shirt', {
    name,
    needsMatching: true,
    optionNames: ['Size'],
    variants: skus.map((sku, at) => ({ row: row + at, optionValues: [`${at}`], sku, price: 1000 })),
    ...fields,
  });

const lamp = (special = { price: 3000, startsAt: '2020-03-01', endsAt: '2090-06-30' }) =>
  draft(2, 'lamp', {
    key: 'L',
    name: { en: 'Lamp', de: 'Lampe' },
    manufacturer: 'Lux',
    categories: [['Home', { en: 'Light', de: 'Licht' }]],
    taxClass: 'reduced',
    shipping: 'free',
    createdAt: '2019-05-01 12:00:00',
    optionNames: [{ en: 'Colour', de: 'Farbe' }],
    variants: [
      { row: 2, key: 'L1', optionValues: [{ en: 'Red', de: 'Rot' }], sku: 'L-R', price: 4000, stock: 3, special },
      { row: 3, optionValues: ['Blue'], sku: 'L-B', price: 4500 },
    ],
    images: [{ url: 'https://images.example/lamp.jpg', alt: 'Lit' }],
    tags: ['Brass', 'brass', 'Desk'],
    specifications: [{ name: 'Socket', value: 'E27' }],
    relations: { accessories: [{ sku: 'b-1' }, { key: 'gone' }, { key: 'L' }], upSells: [{ key: 'B' }] },
  });
const bulb = draft(4, 'bulb', { key: 'B', name: 'Bulb', tags: ['Desk'] }, { sku: 'B-1' });

/** Which transaction last wrote each of the store's rows. */
async function writersOf(store) {
  const { id, catalogId } = await storeById(store.id);
  const scopes = [
    [
      'catalog_id',
      catalogId,
      'products variants product_images product_tags tags specifications manufacturers stock_movements',
    ],
    ['store_id', id, 'listings listing_prices categories listing_categories specials product_relations listing_edits'],
  ];
  const selects = scopes.flatMap(([column, value, tables]) =>
    tables.split(' ').map((table) => `select '${table} ' || xmin as row from ${table} where ${column} = '${value}'`),
  );
  return (await mallDb().execute(sql.raw(selects.join(' union all ')))).map(({ row }) => row).sort();
}

test('a draft brings all that it says, a dry run says so first, and a second import writes nothing', async () => {
  const store = await openStore({ timeZone: 'Europe/Berlin' });
  const dry = await importDrafts(store, [lamp(), bulb], { dryRun: true });
  expect(await writersOf(store)).toEqual([]);
  const real = await importDrafts(store, [lamp(), bulb]);

  expect(real.counts).toEqual({
    products: { created: 2 },
    variants: { created: 3 },
    categories: { created: 2 },
    manufacturers: { created: 1 },
    specials: { created: 1 },
    pictures: { created: 1 },
  });
  expect(real.warnings).toEqual([expect.stringMatching(/^2: The related product “gone”/)]);
  expect([dry.counts, dry.samples, dry.warnings]).toEqual([real.counts, real.samples, real.warnings]);
  expect([...dry.answer.products.keys(), ...dry.answer.variants.keys()]).toEqual(['L', 'B', 'L1']);

  const stored = await productOf(store, 'lamp');
  expect(stored).toMatchObject({
    ...real.answer.products.get('L'),
    taxClass: 'reduced',
    shipping: 'free',
    categories: ['light'],
  });
  expect(stored.variants[0].id).toBe(real.answer.variants.get('L1'));
  expect(
    await mallDb().execute(
      sql`select name, option_names, created_at = '2019-05-01T10:00Z' as dated from products where id = ${stored.id}`,
    ),
  ).toMatchObject([{ name: { en: 'Lamp', de: 'Lampe' }, option_names: [{ de: 'Farbe' }], dated: true }]);
  expect((await store.guest.get('/products/lamp')).variants).toMatchObject([{ price: 3000 }, { price: 4500 }]);
  expect((await store.admin.get('/admin/specials')).items).toMatchObject([
    { startsAt: '2020-02-29T23:00:00.000Z', endsAt: '2090-06-30T22:00:00.000Z' },
  ]);
  expect((await store.admin.get('/admin/products/lamp/tags')).tags).toMatchObject([
    { name: 'Brass' },
    { name: 'Desk' },
  ]);
  expect((await store.admin.get('/admin/products/lamp/specifications')).items).toMatchObject([
    { name: 'Socket', value: 'E27' },
  ]);
  expect(await store.admin.get('/admin/products/lamp/relations')).toMatchObject({
    accessories: ['bulb'],
    upSells: ['bulb'],
  });

  const before = await writersOf(store);
  const again = await importDrafts(store, [lamp(), bulb]);
  expect(again.counts).toEqual(
    Object.fromEntries(Object.entries(real.counts).map(([kind, { created }]) => [kind, { unchanged: created }])),
  );
  expect(await writersOf(store)).toEqual(before);
});

test('changes replace what was there, and are shown from and to', async () => {
  const store = await openStore();
  await importDrafts(store, [lamp(), bulb]);
  const changed = {
    ...lamp({ price: 2500, endsAt: null }),
    tags: ['Desk'],
    specifications: [{ name: 'socket', value: null }],
    relations: undefined,
  };
  Object.assign(changed.variants[0], { price: 3900, stock: 1200 });
  const report = await importDrafts(store, [changed, { ...bulb, relations: { crossSells: [{ slug: 'lamp' }] } }]);

  expect(report.counts).toMatchObject({
    products: { changed: 2 },
    variants: { changed: 1, unchanged: 2 },
    specials: { changed: 1 },
  });
  const lines = report.samples.flatMap(({ label, changes }) =>
    changes.map(({ field, from, to }) => `${label} ${field}: ${from ?? ''} → ${to}`),
  );
  expect(lines).toEqual([
    'Lamp tags: Brass, Desk → Desk',
    'Lamp specification: Socket: E27 → ',
    'Lamp changedVariants:  → 1',
    'Lamp (Red) price: $40.00 → $39.00',
    'Lamp (Red) stock: 3 → 1,200',
    'Lamp (Red) special: $30.00 from Mar 1, 2020 to Jun 30, 2090 → $25.00 from Mar 1, 2020',
    'Bulb crossSells:  → lamp',
  ]);
  expect((await store.admin.get('/admin/specials')).items).toMatchObject([{ price: 2500, endsAt: null }]);
  expect((await store.admin.get('/admin/products/lamp/tags')).tags).toHaveLength(1);
  expect((await store.admin.get('/admin/products/lamp/specifications')).items).toMatchObject([{ value: null }]);

  const raised = await importDrafts(store, [lamp({ price: 4000 }), bulb]);
  expect(raised.warnings).toContainEqual(expect.stringContaining('not below a regular price'));
  expect((await store.admin.get('/admin/specials')).items).toEqual([]);
});

test('a skipped product leaves nothing behind, and takes no other product of its line with it', async () => {
  const store = await openStore();
  const twice = draft(
    4,
    'twice',
    { optionNames: ['Size', 'size'], categories: [['Odd']] },
    { optionValues: ['S', 'M'] },
  );
  const drafts = [lamp(), twice, { ...bulb, categories: [['Home']], relations: { upSells: [{ key: 'L' }] } }];
  const report = await importWith(
    store,
    (run) => {
      run.findings.error(3, 'negative', { column: 'Price', value: '-1' });
      return write(run, drafts);
    },
    { skipBadRows: true },
  );

  expect(report.errors).toEqual([expect.stringMatching(/^3: /), expect.stringMatching(/^4: Two options/)]);
  expect(report.counts).toEqual({
    products: { created: 1, skipped: 2 },
    variants: { created: 1, skipped: 3 },
    categories: { created: 1 },
  });
  expect([...report.answer.products.keys()]).toEqual(['B']);
  expect((await writersOf(store)).map((row) => row.split(' ')[0])).toEqual(
    'categories listing_categories listing_prices listings product_tags products tags variants'.split(' '),
  );
  expect((await store.admin.get('/admin/attributes')).total).toBe(0);
});

test('a product with variants is found by any SKU once it is renamed, and a namesake with other SKUs is another', async () => {
  const store = await openStore();
  await importDrafts(store, [sized(2, 'Shirt', ['A1', 'A2']), sized(4, 'Shirt', [null, null], { sku: 'P' })]);
  const report = await importDrafts(store, [
    sized(2, 'Shirt', [null], { sku: 'Q' }),
    sized(3, 'Shirt', ['C1']),
    sized(4, 'Polo', [null, null], { sku: 'P', slug: 'polo' }),
    sized(6, 'Tee', ['NEW', 'a2'], { slug: 'tee' }),
  ]);

  expect(report.counts.products).toEqual({ created: 2, changed: 2 });
  const names = (await catalogueOf(store)).map(({ slug, name, variants }) => `${slug} ${name} ${variants.length}`);
  expect(names.sort()).toEqual(['shirt Tee 2', 'shirt-2 Polo 2', 'shirt-3 Shirt 1', 'shirt-4 Shirt 1']);
});

test('categories and manufacturers come by themselves, with namesakes kept apart', async () => {
  const store = await openStore();
  const read = (description) => async (run) => {
    await importManufacturers(run, [{ row: 1, name: 'Lux', website: 'https://lux.example/', description }]);
    const ids = await importCategories(run, [
      { row: 2, key: 'b', parentKey: 'a', name: 'Sale', position: 2 },
      { row: 3, key: 'c', parentKey: 'a', name: 'Sale', description },
      { row: 4, key: 'a', name: 'Home' },
      { row: 5, key: 'loop', parentKey: 'loop', name: 'Loop' },
    ]);
    await write(run, [
      draft(6, 'lamp', {
        manufacturer: 'Lux',
        categoryIds: [ids.get('c')],
        categories: [['Sale']],
        arePathsFromTop: true,
      }),
    ]);
  };
  const dry = await importWith(store, read('Old'), { dryRun: true });
  const first = await importWith(store, read('Old'));

  expect(first.counts).toMatchObject({ categories: { created: 5 }, manufacturers: { created: 1 } });
  expect(dry.counts).toEqual(first.counts);
  expect(first.warnings).toEqual([expect.stringMatching(/^5: .*goes to the top/)]);
  expect((await productOf(store, 'lamp')).categories.sort()).toEqual(['home-sale', 'sale-2']);
  expect((await importWith(store, read('New'), startedWith())).errors).toEqual([
    expect.stringContaining('“Home › Sale”'),
  ]);

  expect((await importWith(store, read('New'))).counts).toMatchObject({
    categories: { changed: 1, unchanged: 4 },
    manufacturers: { changed: 1 },
  });
  expect(await store.admin.get('/admin/categories/home-sale')).toMatchObject({ parent: 'home', description: 'New' });
  expect(await store.admin.get('/admin/manufacturers/lux')).toMatchObject({
    website: 'https://lux.example/',
    description: 'New',
  });
});

test('a fetched picture stays while the file names its address, and an uploaded one always', async () => {
  const store = await openStore();
  const upload = async (background) =>
    (
      await store.admin.post(
        '/admin/images',
        await sharp({ create: { width: 4, height: 4, channels: 3, background } })
          .png()
          .toBuffer(),
      )
    ).key;
  const [own, kept, dropped, named] = await Promise.all(['red', 'teal', 'navy', 'gold'].map(upload));
  await importDrafts(store, [draft(2, 'vase')]);
  const fetched = [
    { key: kept, sourceUrl: 'kept.jpg' },
    { key: dropped, sourceUrl: 'dropped.jpg' },
  ];
  await store.admin.patch('/admin/products/vase', { images: [...fetched, { key: own }] });

  const foreign = 'f'.repeat(32);
  const images = [{ key: named }, { url: 'kept.jpg' }, { key: foreign, url: 'new.jpg' }, { key: '../x' }];
  const drafts = [draft(2, 'vase', { images }, { image: foreign })];
  const report = await importDrafts(store, drafts);
  expect([report.counts.pictures, report.warnings.length]).toEqual([{ created: 2, unchanged: 1 }, 1]);
  expect(await productOf(store, 'vase')).toMatchObject({
    images: [{ key: own }, { key: named }, fetched[0], { key: null, sourceUrl: 'new.jpg' }],
    variants: [{ image: 'new.jpg' }],
  });
  expect((await importDrafts(store, drafts)).counts.products).toEqual({ unchanged: 1 });
});

test("specials need the right to prices, and a shared product's tags the privilege", async () => {
  const store = await openStore();
  await importDrafts(store, [bulb]);
  const sibling = await openStore({ shareProductsWith: store.slug });
  await sibling.admin.post('/admin/listings', { products: 'all' });
  const reduced = { ...bulb, variants: [{ ...bulb.variants[0], special: { price: 500 } }] };

  expect((await importDrafts(sibling, [reduced], startedWith())).errors).toEqual([
    expect.stringContaining('special prices'),
  ]);
  expect((await importDrafts(sibling, [reduced], startedWith('prices:insert'))).counts.specials).toEqual({
    created: 1,
  });
  expect((await importDrafts(sibling, [{ ...bulb, tags: [] }], startedWith())).errors).toEqual([
    expect.stringContaining('edit shared products'),
  ]);
});

test('an import waits for a checkout without deadlock, keeps its sale, and locks nothing that it leaves alone', async () => {
  const store = await openStore();
  const many = Array.from({ length: 1001 }, (_, at) => draft(at + 2, `p${at}`, {}, { key: `p${at}`, stock: 5 }));
  const ids = (await importDrafts(store, many)).answer.variants;
  // The lowest id comes last, in the second batch.
  const descending = many.toSorted((a, b) => (ids.get(a.slug) < ids.get(b.slug) ? 1 : -1));
  const repriced = descending.map(({ row, slug }) => draft(row, slug, {}, { price: 900 }));
  const [highest, lowest] = [descending[0].slug, descending[1000].slug];

  let importing;
  await mallTransaction(async (checkout) => {
    const sell = (slug) => checkout.execute(sql`update variants set stock = stock - 1 where id = ${ids.get(slug)}`);
    await sell(lowest);
    expect((await importDrafts(store, descending)).counts.products).toEqual({ unchanged: 1001 });
    expect((await importDrafts(store, [...repriced, draft(9999, 'x', { name: undefined })])).errors).toHaveLength(1);

    importing = importDrafts(store, repriced);
    const [{ pid }] = await checkout.execute(sql`select pg_backend_pid() as pid`);
    const waiting = () =>
      mallDb().execute(sql`select pid from pg_locks where not granted and ${pid}::int = any(pg_blocking_pids(pid))`);
    await expect.poll(waiting, { timeout: 30_000 }).toHaveLength(1);
    await sell(highest);
  });

  expect((await importing).counts.products).toEqual({ changed: 1001 });
  for (const slug of [lowest, highest])
    expect((await productOf(store, slug)).variants).toMatchObject([{ price: 900, stock: 4 }]);
});
