import sharp from 'sharp';
import { expect, test } from 'vitest';
import { addProduct, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { changesIn, csvOfRecords, download, exported } from './exporting';
import { csv, importFile, linesOf, productOf, sample } from './importing';
import { storedCatalogue } from './random-catalogue';

const SLUG = 'Slug (Galleria)';

async function storeWithSample() {
  const store = await openStore();
  expect(await importFile(store, sample('galleria-products.csv'))).toMatchObject({ status: 'done', warnings: [] });
  return store;
}

async function uploadPicture(store, background) {
  const picture = sharp({ create: { width: 8, height: 8, channels: 3, background } });
  return (await store.admin.post('/admin/images', await picture.png().toBuffer())).key;
}

test('bundles, gift cards, back-orders and uploads are unchanged in their store, and safe in another', async () => {
  const [store, other] = [await openStore(), await openStore()];
  const { admin } = store;
  const key = await uploadPicture(store, 'teal');
  const images = [{ key, alt: 'Front' }, { key }, { sourceUrl: 'https://pictures.example/a.jpg' }];
  const cup = await addProduct(store, { slug: 'cup', images, variants: [{ price: 500, stock: 1, image: key }] });
  const set = await addProduct(store, { slug: 'set' });
  await admin.patch(`/admin/products/set/bundles/${set.variants[0].id}`, { parts: [lineOf(cup, 2)] });
  await addProduct(store, { slug: 'card', shipping: 'none' });
  await admin.patch('/admin/products/card/gift', { gift: { kind: 'card', promotionId: null }, variants: [] });
  await admin.post('/admin/attributes', { name: 'Height', type: 'number', unit: 'cm' });
  await admin.post('/admin/attributes', { name: 'Glazed', type: 'boolean' });
  await admin.patch('/admin/products/cup/specifications', { values: { height: '7.5', glazed: true } });
  await admin.post('/admin/specials', { product: 'cup', percentOff: '10' });
  await admin.post('/admin/specials', { product: 'cup', price: 300, startsAt: '2090-01-01' });
  await admin.patch('/admin/settings', { allowsBackOrders: true });
  await buy(store.guest, [lineOf(cup, 3)]);

  const [before, file] = [await storedCatalogue(store), await download(admin, 'products')];
  const again = await importFile(store, file);
  expect([again.products, again.warnings, changesIn(again)]).toEqual([3, [], []]);
  expect(await storedCatalogue(store)).toEqual(before);

  expect(linesOf((await importFile(other, file)).warnings)).toEqual([
    expect.stringContaining('2: “card” is a bundle, a gift or a download'),
    '3: The stock is -2, so it is set to 0.',
    expect.stringContaining('4: “set” is a bundle'),
  ]);
  expect(await exported(other.admin, 'products')).toMatchObject([
    { Published: 'no' },
    { Published: 'yes', Specifications: 'Height: 7.5 cm | Glazed: yes', 'Product special percent off': '10' },
    { Published: 'no' },
  ]);
  expect(await productOf(other, 'cup')).toMatchObject({
    images: [{ key, alt: 'Front' }, { sourceUrl: images[2].sourceUrl }],
    variants: [{ image: key }],
  });
});

test('what a merchant edits, adds, blanks and sorts in the file is what changes', async () => {
  const store = await storeWithSample();
  await store.admin.patch('/admin/products/lamp', { images: [{ key: await uploadPicture(store, 'plum') }] });
  const [brass, steel, mug] = await exported(store.admin, 'products');
  expect(brass).toMatchObject({ SKU: "'00417", Price: '1299.00', 'Special ends': '2030-05-31' });
  expect(await exported(store.admin, 'products', 'published=false')).toMatchObject([{ [SLUG]: 'mug' }]);
  expect(await exported(store.admin, 'products', 'category=lighting&q=desk')).toHaveLength(2);

  const edited = [
    { ...steel, Price: '99' },
    { ...mug, [SLUG]: '', Name: 'Tea pot', SKU: '', Categories: 'Tea \\> coffee', 'Up-sells': 'mug' },
    { ...brass, Categories: 'Home > Office', Pictures: '', Manufacturer: '', 'Special price': '', 'Name (de)': '' },
    { ...steel, 'Option 1 value': 'Oak', SKU: 'LAMP-O' },
  ];
  expect(await importFile(store, csvOfRecords(edited))).toMatchObject({ errors: [], created: { products: 1 } });
  expect(await productOf(store, 'lamp')).toMatchObject({
    ...{ categories: ['office'], images: [], manufacturer: null, description: '<p>Bright, and warm.</p>' },
    variants: [{ sku: '00417' }, { price: 9900 }, { options: { Finish: 'Oak' } }],
  });
  expect((await store.admin.get('/admin/specials')).total).toBe(0);
  expect(await exported(store.admin, 'products', 'q=pot')).toMatchObject([
    { [SLUG]: 'tea-pot', Categories: 'Tea \\> coffee', 'Up-sells': 'mug' },
  ]);
});

test('a file that is cut down to some rows or columns leaves the rest alone', async () => {
  const store = await storeWithSample();
  const [, steel] = await exported(store.admin, 'products');
  const files = [
    csvOfRecords([steel]),
    csv(`${SLUG},SKU,Price`, 'lamp,LAMP-S,89.50'),
    csv(`${SLUG},Tags`, 'lamp,Metal | New', 'lamp,'),
  ];
  for (const file of files) {
    const report = await importFile(store, file);
    expect([report.format, report.errors, changesIn(report)]).toEqual(['galleria', [], []]);
  }
});

test('a long description runs over further rows, and is never imported in part', async () => {
  const store = await openStore();
  await addProduct(store, { slug: 'saga', description: `<p>${'word '.repeat(15_000)}end</p>` });
  const rows = await exported(store.admin, 'products');
  expect(rows.map(({ Part }) => Part)).toEqual(['1 of 3', '2 of 3', '3 of 3']);
  expect(changesIn(await importFile(store, csvOfRecords(rows.toReversed())))).toEqual([]);

  const errorsOf = async (records) => linesOf((await importFile(store, csvOfRecords(records))).errors);
  expect(await errorsOf(rows.slice(0, 2))).toEqual([expect.stringContaining('runs over 3 rows')]);
  expect((await errorsOf(rows.with(0, { ...rows[0], 'Description HTML': 'Short' })))[0]).toContain('does not continue');
});

test('faults are named by row and column', async () => {
  const store = await openStore();
  const report = await importFile(
    store,
    csv(
      `${SLUG},Name,Price,Currency,Shipping,Special price,Special percent off,Specifications,Tags,Tags (de),Tax class`,
      'a,A,1,EUR,,,,,One | Two,Eins,luxury',
      'a,Another,1,,,,,,,,',
      'b c,B,1,,,,,,,,',
      'd,D,9,,maybe,5,10,Oak,,,',
    ),
  );
  expect(linesOf(report.errors)).toEqual(
    [
      '3: “Name” differs from row 2',
      '4: “Slug (Galleria)” is “b c”',
      '5: “Specifications” holds “Oak”',
      '5: A special has a price or a percentage',
      '5: “Shipping” is “maybe”',
    ].map((start) => expect.stringContaining(start)),
  );
  expect(linesOf(report.warnings).join()).toMatch(/marked “EUR”.*“Tags \(de\)” does not have.*“luxury” is new/);
});
