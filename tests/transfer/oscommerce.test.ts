import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { uploadKey } from '@/lib/engine/transfer/uploads';
import { hasFile } from '@/lib/platform/files/storage';
import { oldLinkAt } from '@/lib/web/old-links';
import { addStaff, statusOf } from '../support/client';
import { addRole, changeSharing, openStore } from '../support/mall';
import { cartTo } from '../support/selling';
import { catalogueOf, importFile, linesOf, pricesOf, productOf, sample } from './importing';

const teaShop = sample('oscommerce-tea-shop.sql').toString();
/** The dump with further statements before its closing lines. */
const teaShopWith = (sql) => teaShop.replace('UPDATE `tea_products`', () => `${sql}\nUPDATE \`tea_products\``);
const countsOf = ({ counts }, outcome) =>
  Object.fromEntries(counts.filter((count) => count[outcome] > 0).map((count) => [count.kind, count[outcome]]));
const said = ({ warnings }) => linesOf(warnings).join('\n');
const inGerman = async (store, path) =>
  (await store.guest.request('GET', path, undefined, { 'galleria-language': 'de' })).body;
const slugOf = async (store, link) => (await store.guest.get(`/old-ids/${link}`)).slug;

test('imports the real dump of osCommerce 2.2', async ({ skip }) => {
  skip(!process.env.SAMPLE_DATA_DIR, 'SAMPLE_DATA_DIR is not set');
  const store = await openStore();
  const file = readFileSync(path.join(process.env.SAMPLE_DATA_DIR, 'oscommerce/oscommerce-2.2rc2a.sql'));
  const report = await importFile(store, file);

  expect(report).toMatchObject({ status: 'done', format: 'oscommerce', products: 27, errors: [] });
  expect(countsOf(report, 'created')).toMatchObject({
    categories: 20,
    manufacturers: 9,
    specials: 4,
    customers: 1,
    reviews: 1,
  });
  expect(await store.admin.get('/admin/languages')).toEqual({ language: 'en', furtherLanguages: ['de', 'es'] });
  const products = await catalogueOf(store);
  // Only the second product has an attribute that lowers its price, by 10.
  const lowest = products.map(({ variants }) => Math.min(...variants.map(({ price }) => price)));
  expect(lowest.reduce((a, b) => a + b) + 1000).toBe(249_174);

  const [mouse, card] = [await slugOf(store, 'products/3'), await slugOf(store, 'products/2')];
  expect(await pricesOf(store, [mouse])).toEqual([4999]);
  expect((await store.guest.get(`/products/${mouse}`)).variants[0].price).toBe(3999);
  const deluxe = (await productOf(store, card)).variants.find(
    ({ options }) => options.Memory === '16 mb' && options.Model === 'Deluxe',
  );
  expect(deluxe.price).toBe(49_999 - 1000 + 12_000);
  expect((await inGerman(store, `/products/${await slugOf(store, 'products/7')}`)).name).toBe('e-m@il für Dich');
  expect(countsOf(await importFile(store, gzipSync(file)), 'created')).toEqual({});
});

test('brings over a whole shop, just as its dry run said', async () => {
  const store = await openStore();
  const dryRun = await importFile(store, teaShop, '?dryRun=true&weightUnit=kg');
  expect(await catalogueOf(store)).toEqual([]);
  const report = await importFile(store, teaShop, '?weightUnit=kg');

  expect(report).toMatchObject({ status: 'done', errors: [], counts: dryRun.counts, warnings: dryRun.warnings });
  expect(countsOf(report, 'created')).toMatchObject({
    ...{ languages: 1, currencies: 1, taxRates: 2, categories: 3, manufacturers: 1, products: 3, variants: 6 },
    ...{ specials: 4, customers: 2, addresses: 3, orders: 2, reviews: 2 },
  });
  expect(report.unusedColumns).toEqual(expect.arrayContaining(['tea_banners', 'tea_products.products_cost']));

  const sencha = await productOf(store, 'sencha');
  expect(sencha).toMatchObject({ description: '<p>Grassy and sweet.</p>', model: 'SEN', taxClass: 'standard' });
  expect(
    sencha.variants.map(({ options, price, stock, weightGrams }) => [
      options.Size,
      options.Packing,
      price,
      stock,
      weightGrams,
    ]),
  ).toEqual([
    ['100 g', 'Tin', 800, 3, 250],
    ['100 g', 'Refill', 700, 2, 250],
    ['250 g', 'Tin', 1450, 2, 250],
    ['250 g', 'Refill', 1350, 2, 250],
  ]);
  expect(await productOf(store, 'tasting-notes')).toMatchObject({ published: false, taxClass: 'zero' });
  expect((await store.guest.get('/products/potters-teapot')).variants[0]).toMatchObject({ sku: 'POT-1', price: 3361 });
  expect((await store.guest.get('/products?category=tea')).items.map(({ slug }) => slug)).toEqual(['sencha']);
  expect(JSON.stringify(await inGerman(store, '/categories'))).toMatch(/Grüner Tee.*Kannen & Tassen/);
  expect((await store.admin.get('/admin/currencies')).items).toEqual([{ code: 'EUR', rate: '0.8' }]);
  expect((await store.guest.get('/products/sencha/reviews')).items).toMatchObject([
    { rating: 5, authorName: 'Ines M.' },
  ]);
  expect((await store.admin.get('/admin/reviews?status=pending')).items).toMatchObject([
    { text: 'Sie tropft.', language: 'de' },
  ]);

  expect((await store.admin.get('/admin/tax-rates')).items.map(({ name }) => name).sort()).toEqual(['FL TAX', 'MwSt.']);
  // The special is 7.00, and Florida's tax 7%.
  expect((await cartTo(store, sencha, { region: 'FL' })).body.totals).toMatchObject({ subtotal: 700, tax: 49 });
});

test('customers keep their passwords, addresses and orders, and no card number stays', async () => {
  const store = await openStore();
  const report = await importFile(store, teaShop);
  const signIn = async (email, password) =>
    store.guest.as((await store.guest.post('/sessions', { email, password })).token);
  const [ines, joerg] = [await signIn('ines@example.com', 'oolong'), await signIn('joerg@example.com', 'earl grey')];

  expect((await ines.get('/me/addresses')).items[0]).toMatchObject({
    street: '12 Harbour Road',
    region: 'FL',
    country: 'US',
  });
  expect((await ines.get('/me/orders')).items).toMatchObject([{ number: '41' }]);
  expect((await joerg.get('/me/reviews')).items).toHaveLength(1);
  const [dollars, euros] = [await store.admin.get('/admin/orders/41'), await store.admin.get('/admin/orders/42')];
  expect(dollars).toMatchObject({ currency: 'USD', totals: { subtotal: 2900, shipping: 500, tax: 203, total: 3603 } });
  expect(dollars.lines).toMatchObject([{ quantity: 2, unitPrice: 1450 }]);
  expect(euros).toMatchObject({ currency: 'EUR', totals: { subtotal: 3000, shipping: 600, tax: 479, total: 3600 } });

  expect(said(report)).toMatch(/One order has a stored card number. Card details are left behind/);
  expect(JSON.stringify([report, dollars])).not.toMatch(/4111111|5555 5555/);
  expect(JSON.stringify(dollars)).toMatch(/Parcel 1234567890123/);
  await expect.poll(() => hasFile(uploadKey(report.upload)), { timeout: 20_000 }).toBe(false);
});

test('importing again finds everything by its old id, whatever has been renamed on either side', async () => {
  const store = await openStore();
  await importFile(store, teaShop);
  await store.admin.patch('/admin/products/sencha', { slug: 'first-flush' });
  await store.admin.patch('/admin/categories/green-tea', { slug: 'greens' });
  const same = await importFile(store, teaShop);
  expect([countsOf(same, 'created'), countsOf(same, 'changed')]).toEqual([{}, {}]);

  const later = teaShopWith(`UPDATE tea_products_description SET products_name = 'Gyokuro' WHERE products_id = 1;
    UPDATE tea_categories_description SET categories_name = 'Shaded' WHERE categories_id = 2;
    UPDATE tea_specials SET status = 0;`);
  expect(countsOf(await importFile(store, later), 'created')).toEqual({});
  expect(await store.guest.get('/products/first-flush')).toMatchObject({
    name: 'Gyokuro',
    variants: [{ price: 800 }, {}, {}, {}],
  });
  expect(
    await Promise.all(['products/1', 'categories/2', 'manufacturers/1'].map((link) => slugOf(store, link))),
  ).toEqual(['first-flush', 'greens', 'hill-garden']);
  expect(await statusOf(store.guest, 'GET', '/old-ids/products/3')).toBe(404);

  const other = await importFile(
    store,
    later.replace('Leaf & Kettle', 'Bean & Mill').replaceAll('Gyokuro', 'Mocha'),
    '?kinds=products',
  );
  expect(countsOf(other, 'created')).toMatchObject({ products: 1 });
  expect((await productOf(store, 'first-flush')).name).toBe('Gyokuro');
});

test('old links outlast a change of sharing', async () => {
  const [store, host] = [await openStore(), await openStore()];
  await importFile(store, teaShop, '?kinds=products,manufacturers');
  for (const shareProductsWith of [host.slug, null]) {
    await changeSharing(store, { shareProductsWith });
    expect([await slugOf(store, 'products/1'), await slugOf(store, 'manufacturers/1')]).toEqual([
      'sencha',
      'hill-garden',
    ]);
  }
});

test('prices are converted to the store’s currency, and get its tax where it enters them gross', async () => {
  const gross = await openStore({ country: 'DE', pricesIncludeTax: true });
  await importFile(gross, teaShop);
  expect(await pricesOf(gross, ['potters-teapot', 'tasting-notes'])).toEqual([4000, 400]);

  const euros = await openStore({ currency: 'EUR' });
  expect(said(await importFile(euros, teaShop))).toMatch(/converted at 1 USD = 0.8 EUR/);
  expect(await pricesOf(euros, ['tasting-notes'])).toEqual([320]);
  expect((await euros.admin.get('/admin/currencies')).items).toEqual([{ code: 'USD', rate: '1.25' }]);

  const yen = await openStore({ currency: 'JPY' });
  const refused = await importFile(yen, teaShop);
  expect(refused).toMatchObject({
    status: 'failed',
    errors: [{ message: expect.stringMatching(/no rate between them/) }],
  });
  expect(refused.questions).toContain('exchangeRate');
  expect((await yen.admin.get('/admin/languages')).furtherLanguages).toEqual([]);
  await importFile(yen, teaShop, '?exchangeRate=150');
  expect(await pricesOf(yen, ['potters-teapot'])).toEqual([5042]);
});

test('a bad row is skipped without the others on its line', async () => {
  const store = await openStore();
  const file = teaShop.replace("33.6134,'2011", "'n/a','2011").replace('Joerg@example.com', 'joerg at home');
  const failed = await importFile(store, file);
  expect(failed).toMatchObject({ status: 'failed', maySkipRows: true });
  expect(linesOf(failed.errors)).toContain(
    "68: “Potter's teapot” has “n/a” as a price, which is not an amount that can be charged.",
  );

  const report = await importFile(store, file, '?skipBadRows=true');
  expect(countsOf(report, 'created')).toMatchObject({ products: 2, customers: 1, orders: 2 });
  expect(countsOf(report, 'skipped')).toMatchObject({ products: 1, customers: 1 });
});

test('says what it could not follow, and which shop of several it took', async () => {
  const store = await openStore();
  const file = teaShopWith(`UPDATE tea_products SET products_price = products_cost * 2;
    INSERT INTO old_products (products_id, products_price) VALUES (1, 2);
    INSERT INTO old_products_description (products_id, language_id, products_name) VALUES (1, 1, 'Chai');`);
  const report = await importFile(store, file, '?dryRun=true&oldShopAddress=https://example.com/catalog/index.php');
  expect(said(report)).toMatch(/^82: A statement here changes “tea_products” in a way that cannot be followed/m);
  expect(said(report)).toMatch(/2 shops: tea_products, old_products. Only “tea_products” is imported/);
  expect(report.questions).toEqual(expect.arrayContaining(['shop', 'weightUnit']));
  expect(await importFile(store, file, '?dryRun=true&shop=old_products')).toMatchObject({
    status: 'done',
    products: 1,
  });

  const blog = await importFile(store, `INSERT INTO posts (id, title) VALUES (1, 'Hello');`);
  expect(linesOf(blog.errors)).toEqual([expect.stringMatching(/holds no products, customers or orders of osCommerce/)]);
  const shifted = await importFile(
    store,
    `INSERT INTO products VALUES (1,1,'A','a.gif','b.gif',2,now(),null,null,1,1,1,1,0);`,
  );
  expect(linesOf(shifted.errors)).toEqual([expect.stringMatching(/not in osCommerce’s own order/)]);
});

test('pictures are fetched from the old shop’s folder of images', async () => {
  const store = await openStore();
  await importFile(store, teaShop, '?kinds=products&oldShopAddress=https://shop.invalid/catalog/index.php');
  expect(JSON.stringify((await productOf(store, 'potters-teapot')).images)).toContain(
    'https://shop.invalid/catalog/images/pot%201.jpg',
  );
});

test('refuses a product whose options make too many variants, without making them', async () => {
  const values = Array.from({ length: 900 }, (_, at) => at + 10);
  const file = teaShopWith(`INSERT INTO tea_products_options_values VALUES ${values.map((id) => `(${id},1,'v${id}')`)};
    INSERT INTO tea_products_attributes VALUES ${values.map((id) => `(NULL,2,${1 + (id % 2)},${id},0,'+')`)};`);
  const { errors } = await importFile(await openStore(), file);
  expect(linesOf(errors)).toEqual([expect.stringMatching(/2 options, which make 202,500 variants/)]);
});

test('reads KonaKart’s stores, SKUs, stock by combination and prices of whole lines', async () => {
  const store = await openStore();
  const file =
    teaShopWith(`ALTER TABLE tea_products ADD store_id varchar(64) DEFAULT 'store1', ADD products_sku varchar(255);
    UPDATE tea_products SET store_id = 'store2' WHERE products_id = 3;
    UPDATE tea_products SET products_sku = 'KK-2' WHERE products_id = 2;
    INSERT INTO tea_products_quantity (products_id, products_options, products_quantity, products_sku) VALUES (1, '2{4}1{2}', 6, 'SEN-250-R');
    UPDATE tea_orders SET orders_number = CONCAT('KK-', orders_id);
    UPDATE tea_orders_products SET final_price = final_price * products_quantity;
    UPDATE tea_customers SET customers_type = 1 WHERE customers_id = 2;`);
  const report = await importFile(store, file);

  expect(said(report)).toMatch(/2 shops: tea_store1, tea_store2/);
  expect(countsOf(report, 'created')).toMatchObject({ products: 2, customers: 1 });
  const { variants } = await productOf(store, 'sencha');
  expect(variants.map(({ stock }) => stock)).toEqual([0, 0, 0, 6]);
  expect([variants[3].sku, (await productOf(store, 'potters-teapot')).variants[0].sku]).toEqual(['SEN-250-R', 'KK-2']);
  expect((await store.admin.get('/admin/orders/KK-41')).lines).toMatchObject([{ quantity: 2, unitPrice: 1450 }]);
});

test('each kind takes its own right, and can be left out', async () => {
  const store = await openStore();
  const rights = ['imports:read', 'imports:insert', 'products:read', 'products:insert', 'products:edit'];
  const staff = await addStaff(store, [await addRole({ rights })]);
  const clerk = { admin: staff.client };
  for (const kind of ['languages', 'currencies', 'tax', 'customers', 'orders', 'products,reviews']) {
    expect(await importFile(clerk, teaShop, `?kinds=${kind}`), kind).toMatchObject({ status: 'failed' });
  }
  const report = await importFile(clerk, teaShop, '?kinds=products');
  expect(Object.keys(countsOf(report, 'created')).sort()).toEqual(['pictures', 'products', 'variants']);
  expect(report.offeredKinds).toHaveLength(10);
});

test('a dump with odd values ends in a report, never in a crash', async () => {
  const store = await openStore();
  const values = [...teaShop.matchAll(/(?<=[(,])(?:'[^'\\]*'|[\d.]+|NULL)(?=[,)])/g)];
  const odd = [
    "''",
    'NULL',
    '0',
    '-1',
    '1e30',
    '99999999999999',
    '0.5',
    "'\\0'",
    "'constructor'",
    "'2012-02-31'",
    `'${'x'.repeat(6000)}'`,
  ];
  const edits = fc.array(fc.tuple(fc.nat(values.length - 1), fc.constantFrom(...odd)), {
    minLength: 40,
    maxLength: 60,
  });
  const property = fc.asyncProperty(edits, async (chosen) => {
    const backwards = [...new Map(chosen)].sort(([a], [b]) => b - a);
    const file = backwards.reduce(
      (sql, [at, value]) => sql.slice(0, values[at].index) + value + sql.slice(values[at].index + values[at][0].length),
      teaShop,
    );
    const report = await importFile(store, file, '?skipBadRows=true&weightUnit=lb');
    expect(report.format).toBe('oscommerce');
    expect(report.status === 'done' || report.errors.length > 0).toBe(true);
  });
  await fc.assert(property, { seed: 4, numRuns: 6, endOnFailure: true });
});

test.for([
  ['/product_info.php?products_id=3', 'products/3'],
  ['/catalog/product_info.php?cPath=1_9&products_id=2{4}3{3}7&osCsid=abc', 'products/2'],
  ['/shop/product_info.php/cPath/1_9/products_id/26', 'products/26'],
  ['/product_reviews.php?products_id=19', 'products/19'],
  ['/index.php?cPath=3_10', 'categories/10'],
  ['/catalog/index.php/manufacturers_id/4', 'manufacturers/4'],
  ['/konakart/SelectProd.action?prodId=31', 'products/31'],
  ['/catalog/mouse-p-3.html', 'products/3'],
  ['/catalog/index.php', 'home'],
  ['/product_info.php?products_id=../3', undefined],
  ['/products/mug?products_id=3', undefined],
])('the old address %s means %s', ([address, link]) => {
  const { pathname, searchParams } = new URL(address, 'http://shop.localhost');
  expect(oldLinkAt(pathname, searchParams)).toBe(link);
});
