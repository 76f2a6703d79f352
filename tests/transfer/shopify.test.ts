import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openStore } from '../support/mall';
import { catalogueOf, csv, importFile, linesOf, productOf } from './importing';

const stocksOf = async (store) =>
  (await catalogueOf(store)).flatMap(({ variants }) => variants.map(({ stock }) => stock));

test("tags, collections, recommendations and gift cards are taken, and a market's price is not", async () => {
  const store = await openStore();
  const related = 'Produits connexes (product.metafields.shopify--discovery--product_recommendation.related_products)';
  const file = csv(
    `Handle,Title,Tags,Type,Collection,Option1 Name,Option1 Value,Variant Grams,Variant Weight Unit,Variant Price,Gift Card,Image Src,${related},Price / International,Cost per item`,
    'mug,Mug,"Enamel, Camp ,",Cups,Summer,Title,Default,453.59237,lb,14,false,//images.example/mug.jpg,pot; card,19,5',
    'pot,Pot,camp,,,Title,Default Title,1.5,kg,30,false,pot.jpg,,,',
    'card,Card,,,,Denominations,$10,0,kg,10,true,,,,',
  );
  const report = await importFile(store, file);

  expect(report.unusedColumns).toEqual(['Price / International', 'Cost per item']);
  expect(linesOf(report.warnings).slice(1)).toEqual([
    expect.stringMatching(/^3: .*always in grams/),
    expect.stringMatching(/^4: This is a gift card/),
  ]);
  expect(await catalogueOf(store)).toMatchObject([
    { slug: 'card', published: false },
    {
      options: [],
      categories: ['cups', 'summer'],
      variants: [{ price: 1400, weightGrams: 454 }],
      images: [{ sourceUrl: 'https://images.example/mug.jpg' }],
    },
    { images: [{ sourceUrl: 'pot.jpg' }] },
  ]);
  expect((await store.admin.get('/admin/tags')).items).toMatchObject([{ name: 'Camp' }, { name: 'Enamel' }]);
  expect((await store.admin.get('/admin/products/mug/relations')).crossSells).toEqual(['pot', 'card']);

  await store.admin.patch('/admin/products/card', { published: true });
  expect((await importFile(store, file)).counts).toContainEqual({
    kind: 'products',
    created: 0,
    changed: 0,
    unchanged: 3,
    skipped: 0,
  });
  await importFile(store, csv('Handle,Variant Price,Variant Image', 'pot,30,lid.jpg'));
  expect((await productOf(store, 'pot')).images).toMatchObject([{ sourceUrl: 'pot.jpg' }, { sourceUrl: 'lid.jpg' }]);
});

test('a handle loses its symbols, and never merges with another for that', async () => {
  const store = await openStore();
  const rows = ['🔥-sale-❤️-mug,Mug,1', '【新】茶碗,Bowl,2', 'jug,Jug,3', 'jug™,Other jug,4'];
  const report = await importFile(store, csv('Handle,Title,Price', ...rows), '?skipBadRows=true');

  expect(linesOf(report.errors)).toEqual([expect.stringMatching(/^5: .*which row 4 has already/)]);
  expect(await catalogueOf(store)).toMatchObject(
    ['新茶碗', 'jug', 'sale-mug'].map((slug) => ({ slug, variants: [{}] })),
  );
});

test('skipping bad rows leaves out whole products, but single rows of a price list', async () => {
  const store = await openStore();
  const file = csv(
    'Handle,Title,Vendor,Option1 Name,Option1 Value,SKU,Price,Image Src,Image Position',
    'cap,Cap,Capco,Size,S,C-S,5,,',
    'hat,Hat,Hatco,Size,S,H-S,5,,',
    ',,,,M,H-M,6,,',
    'cap,,,,M,C-M,6,,',
    'fez,Fez,,,,F,7,,',
    'fez,,,,,,,fez.jpg,first',
    'no good,Bad,,,,,1,,',
  );
  const report = await importFile(store, file, '?skipBadRows=true');
  expect(report.errors.map(({ row }) => row)).toEqual([4, 7, 8]);
  expect(report.counts).toContainEqual({ kind: 'products', created: 1, changed: 0, unchanged: 0, skipped: 3 });
  expect((await store.admin.get('/admin/manufacturers')).items).toMatchObject([{ name: 'Capco' }]);

  await importFile(store, csv('SKU,Price', 'C-S,abc', 'C-M,8'), '?skipBadRows=true');
  expect(await catalogueOf(store)).toMatchObject([{ slug: 'cap', variants: [{ price: 500 }, { price: 800 }] }]);
});

test('an inventory file adds up locations, in either layout, and makes no product', async () => {
  const store = await openStore();
  const start = 'Handle,Title,Option1 Name,Option1 Value,SKU';
  await importFile(
    store,
    csv(
      `${start},Price,Inventory tracker`,
      'cap,Cap,Size,S,,5,shopify',
      'cap,,,M,,5,shopify',
      'pin,Pin,Title,Default Title,,1,',
    ),
  );

  const wide = csv(
    `${start},HS Code,COO,Shop,Depot`,
    'cap,Cap,Size,S,,6505,PT,3,4',
    'cap,Cap,Size,M,,,,not stocked,2',
    'pin,Pin,Title,Default Title,,,,0,0',
  );
  expect(await importFile(store, wide)).toMatchObject({ format: 'shopify-inventory', errors: [] });
  expect(await stocksOf(store)).toEqual([7, 2, null]);

  const header = `${start},HS Code,COO,Location,Committed (not editable),Available (not editable),On hand (current),On hand (new)`;
  await importFile(
    store,
    csv(
      header,
      'cap,Cap,Size,S,,,,Shop,1,2,3,10',
      'cap,Cap,Size,M,,,,Shop,,not stocked,not stocked,',
      'cap,Cap,Size,S,,,,Depot,2,4,6,',
    ),
  );
  expect(await stocksOf(store)).toEqual([13, 2, null]);

  const row = (start) => `${start},,,,Shop,0,1,1,`;
  const refused = await importFile(
    store,
    csv(header, ...['hat,Hat,Size,S', 'cap,Cap,Size,XL', 'cap,Cap,Size,S', 'cap,Cap,Size,S'].map(row)),
  );
  expect(linesOf(refused.errors)).toEqual(
    [/^2: There is no product “hat”/, /^3: .*no such variant/, /^5: Row 4 counts/].map((line) =>
      expect.stringMatching(line),
    ),
  );
});

test.for([
  ['shopify/home-and-garden.csv', 20],
  ['shopify/new-headers.csv', 2],
  ['icecat/products.csv.gz', 19_406],
])(
  '%s gives its products, and changes nothing the second time',
  { timeout: 240_000 },
  async ([name, products], { skip }) => {
    skip(!process.env.SAMPLE_DATA_DIR, 'SAMPLE_DATA_DIR is not set');
    const store = await openStore();
    const file = readFileSync(path.join(process.env.SAMPLE_DATA_DIR, name));

    expect(await importFile(store, file)).toMatchObject({ created: { products }, errors: [] });
    expect((await store.admin.get('/admin/products?limit=1')).total).toBe(products);
    const { counts } = await importFile(store, file, '?dryRun=true');
    expect(counts.filter(({ created, changed }) => created + changed > 0)).toEqual([]);
    expect(counts).toContainEqual(expect.objectContaining({ kind: 'products', unchanged: products }));
  },
);
