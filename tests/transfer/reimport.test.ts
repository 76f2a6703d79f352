import sharp from 'sharp';
import { expect, test } from 'vitest';
import { openStore } from '../support/mall';
import { catalogueOf, csv, importFile, linesOf, pricesOf, productOf, sample } from './importing';

const file = sample('shopify-products.csv');
const withOptions = 'Handle,Option1 Name,Option1 Value,Option2 Name,Option2 Value,SKU,Price';

async function stockedStore() {
  const store = await openStore();
  await importFile(store, file);
  return store;
}

test('importing a file again updates rather than duplicates', async () => {
  const store = await stockedStore();
  const before = await catalogueOf(store);

  expect(await importFile(store, file)).toMatchObject({
    created: { products: 0, variants: 0 },
    updated: { products: 4, variants: 6 },
  });
  expect(await catalogueOf(store)).toEqual(before);
  expect((await store.admin.get('/admin/categories')).total).toBe(2);
});

test('a file of SKUs and prices changes those prices and nothing else', async () => {
  const store = await stockedStore();
  const expected = await catalogueOf(store);
  const apron = expected.find(({ slug }) => slug === 'linen-apron');
  apron.variants[1].price = 4400;
  apron.versionId = expect.not.stringContaining(apron.versionId);

  const report = await importFile(store, csv('Handle,SKU,Price', 'linen-apron,APR-OAT-L,44', 'wool-throw,THR-1,'));
  expect(linesOf(report.warnings)).toEqual([expect.stringMatching(/^3: .*keeps the one that it has/)]);
  expect(await catalogueOf(store)).toEqual(expected);
});

test('variants keep their ids by options, else by SKU, and new ones come last', async () => {
  const store = await stockedStore();
  const [regular, long, slate] = (await productOf(store, 'linen-apron')).variants;

  await importFile(
    store,
    csv(
      withOptions,
      'linen-apron,Size,Short,Colour,Oat,APR-NEW,30',
      'linen-apron,,Long,,Oat,APR-RENAMED,41',
      'linen-apron,,Regular,,Charcoal,APR-SLA-R,39',
    ),
  );
  expect((await productOf(store, 'linen-apron')).variants).toMatchObject([
    regular,
    { ...long, sku: 'APR-RENAMED', price: 4100 },
    { ...slate, options: { Colour: 'Charcoal', Size: 'Regular' }, price: 3900 },
    { options: { Colour: 'Oat', Size: 'Short' }, price: 3000 },
  ]);
});

test('a plain product can gain options, but no variant may be left without them', async () => {
  const store = await stockedStore();
  const [{ id }] = (await productOf(store, 'stoneware-mug')).variants;

  await importFile(store, csv(withOptions, 'stoneware-mug,Size,S,,,,15', 'stoneware-mug,,L,,,,18'));
  expect((await productOf(store, 'stoneware-mug')).variants).toMatchObject([{ id, price: 1500 }, { price: 1800 }]);

  const refused = await importFile(store, csv(withOptions, 'linen-apron,Fit,Slim,,,,9', 'stoneware-mug,,,,,OTHER,9'));
  expect(linesOf(refused.errors)).toEqual([
    expect.stringMatching(/^2: .*no match for 3 of its variants/),
    expect.stringMatching(/^3: .*names none of its variants/),
  ]);
});

test("uploaded pictures stay, and the file's addresses replace the stored ones", async () => {
  const store = await stockedStore();
  const picture = sharp({ create: { width: 4, height: 4, channels: 3, background: 'teal' } });
  const { key } = await store.admin.post('/admin/images', await picture.png().toBuffer());
  const { images } = await productOf(store, 'linen-apron');
  await store.admin.patch('/admin/products/linen-apron', { images: [...images, { key }] });

  await importFile(store, csv('Handle,Image Src', 'linen-apron,https://images.example/new.jpg'));
  expect((await productOf(store, 'linen-apron')).images).toMatchObject([
    { key },
    { key: null, sourceUrl: 'https://images.example/new.jpg' },
  ]);
});

test('in a shared catalogue a file changes only what this store lists, and prices only here', async () => {
  const store = await stockedStore();
  const sibling = await openStore({ shareProductsWith: store.slug });
  const change = csv('Handle,Price', 'stoneware-mug,99');

  expect(linesOf((await importFile(sibling, change)).errors)).toEqual([expect.stringMatching(/^2: .*does not sell/)]);
  await sibling.admin.post('/admin/listings', { products: ['stoneware-mug'] });
  await importFile(sibling, change);

  const latecomer = await openStore({ shareProductsWith: store.slug });
  await latecomer.admin.post('/admin/listings', { products: 'all' });
  const prices = await Promise.all([store, sibling, latecomer].map((each) => pricesOf(each, ['stoneware-mug'])));
  expect(prices.flat()).toEqual([1650, 9900, 1650]);
});

test('imports at the same moment take turns', async () => {
  const store = await openStore();
  const reports = await Promise.all([1, 2, 3].map(() => importFile(store, file)));

  expect(reports.map(({ created }) => created.variants).sort()).toEqual([0, 0, 6]);
  expect((await catalogueOf(store)).flatMap(({ variants }) => variants)).toHaveLength(6);
});

test('a name that only resembles a stored one replaces nothing unannounced', async () => {
  const store = await openStore();
  await importFile(store, csv('Title,Variant Price,Type', 'Tシャツ,10,男装 2024', 'C++ Primer,30,C++'));

  const added = await importFile(store, csv('Title,Variant Price,Type', 'Tバック,20,女装 2024', 'Sharp,5,C#'));
  const refused = await importFile(store, csv('Title,Variant Price', 'c++ primer,31', ',', 'Sharp!,6'));

  expect(added.created.products).toBe(2);
  expect(added.warnings).toEqual([{ row: 3, message: expect.stringContaining('into the category “C++”') }]);
  expect((await store.guest.get('/categories')).total).toBe(3);
  expect(refused.errors).toEqual([{ row: 4, message: expect.stringContaining('belongs to “Sharp”') }]);
});

test('a variant that came without a price gives its latest one to later listings', async () => {
  const store = await openStore();
  const sibling = await openStore({ shareProductsWith: store.slug });
  await importFile(store, csv('Handle,Title,Variant Price', 'jug,Jug,'));
  const [{ id }] = (await productOf(store, 'jug')).variants;
  for (const price of [700, 900]) await store.admin.patch('/admin/products/jug', { variants: [{ id, price }] });

  await sibling.admin.post('/admin/listings', { products: ['jug'] });

  expect(await pricesOf(sibling, ['jug'])).toEqual([900]);
});
