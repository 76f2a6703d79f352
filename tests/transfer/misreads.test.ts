import { expect, test } from 'vitest';
import { openStore } from '../support/mall';
import { readDrafts } from './drafts';
import { catalogueOf, csv, importFile, linesOf, pricesOf, sample } from './importing';

const pricesIn = ({ drafts }) => drafts.flatMap(({ variants }) => variants.map(({ price }) => price));
const specialsOf = async (store) => (await store.admin.get('/admin/specials')).items;

test.each([
  ['PKR', 'Rs.50', 5000],
  ['INR', 'Rs. 1,299.50', 129_950],
  ['DKK', 'kr.75', 7500],
  ['USD', '$.50', 50],
  ['EUR', '1.299,- €', 129_900],
  ['CHF', 'Fr. 12.–', 1200],
  ['USD', '19.989999999999998', 1999],
  ['USD', '19.999', undefined],
])('in %s, a price of %s is %s', async (currency, text, price) => {
  expect(pricesIn(await readDrafts(csv('Name\tPrice', `Mug\t${text}`), currency))).toEqual([price]);
});

test('WooCommerce’s finer net prices are rounded with a warning, and three decimals alone are not', async () => {
  const store = await openStore();
  const take = (mug, jug) =>
    importFile(store, csv('Type,Name,Regular price', `simple,Mug,${mug}`, `simple,Jug,${jug}`));
  expect(linesOf((await take('8.4034', '16.525')).warnings)).toEqual([expect.stringContaining('is rounded')]);
  expect(await pricesOf(store, ['mug', 'jug'])).toEqual([840, 1653]);
  expect((await take('8.40', '1.299')).errors).toHaveLength(1);
});

test.each([
  ['Name,Price,Selling price', 'Mug,2,5', 200, '“Selling price” is not used'],
  ['Name,Preis/kg,Verkaufspreis', 'Tee,40,4', 400, 'Preis/kg'],
  ['SKU,RRP', 'M1,5', 500, 'taken as the regular price'],
  ['Name,Price,Currency', 'Mug,5,eur', 500, '“Currency” names another currency'],
  ['Name,Preis,Preiseinheit', 'Schraube,5,100', 500, 'for 100 units'],
  ['Name,Price', 'Mug,0.00', 0, 'bought for nothing'],
])('a doubtful price under %s is pointed out', async (header, row, price, warning) => {
  const report = await readDrafts(csv(header, row));
  expect([pricesIn(report), report.warnings.join()]).toEqual([[price], expect.stringContaining(warning)]);
});

test.each([
  ['Handle,Title,Variant Price', 'mug,Mug,5', 'Total,1,5'],
  ['Type,Name,Regular price', 'simple,Mug,5', ',Total,5'],
  ['Name,Price', 'Mug,5', 'Gesamtergebnis,5'],
])('a row of sums under %s is an error, and no product', async (...lines) => {
  const { products, errors } = await importFile(await openStore(), csv(...lines), '?skipBadRows=true');
  expect([products, linesOf(errors)]).toEqual([1, [expect.stringMatching(/^3: .* row of sums/)]]);
});

test('a file without a sale’s dates or the regular price leaves them alone', async () => {
  const store = await openStore();
  const header = 'Type,SKU,Name,Date sale price starts,Date sale price ends,Sale price,Regular price';
  await importFile(store, csv(header, 'simple,M1,Mug,2090-01-01,2090-01-31,8,10'));
  const [{ startsAt, endsAt }] = await specialsOf(store);

  await importFile(store, csv('SKU,Sale price,Regular price', 'M1,7,10'));
  expect(await specialsOf(store)).toMatchObject([{ price: 700, startsAt, endsAt }]);
  await importFile(store, csv('SKU,Sale price', 'M1,6'));
  expect([await specialsOf(store), await pricesOf(store, ['mug'])]).toMatchObject([[{ price: 600, endsAt }], [1000]]);
  await importFile(store, csv(header, 'simple,M1,Mug,,,6,10'));
  expect(await specialsOf(store)).toMatchObject([{ price: 600, endsAt: null }]);
});

test('a price list’s descriptions name new products only, and its stock may be a yes or a no', async () => {
  const store = await openStore();
  await importFile(store, csv('SKU,Name,Price,Stock', 'M1,Mug,4,9'));
  const list = csv('Code,Description,Price,In stock', 'M1,Holds tea,5,yes', 'J1,Milk jug,7,Sold out');
  expect((await importFile(store, list)).errors).toEqual([]);
  expect(await catalogueOf(store)).toMatchObject([
    { slug: 'milk-jug', name: 'Milk jug', variants: [{ price: 700, stock: 0 }] },
    { name: 'Mug', variants: [{ price: 500, stock: 9 }] },
  ]);
});

test('an osCommerce special for one customer group is not given to everyone', async () => {
  const store = await openStore();
  const dump = sample('oscommerce-tea-shop.sql')
    .toString()
    .replace(
      'UPDATE `tea_products`',
      'ALTER TABLE tea_specials ADD customers_group_id int NOT NULL DEFAULT 0;\nUPDATE tea_specials SET customers_group_id = 1;\n$&',
    );
  const { errors, warnings } = await importFile(store, dump);
  expect([errors, await specialsOf(store)]).toEqual([[], []]);
  expect(linesOf(warnings).join()).toContain('one customer group only');
});

const woo = [
  'Type,SKU,Name,Tax class,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)',
  'variable,C,Cup,luxury,,,Size,"S, M"',
  'variation,C-S,Cup S,parent,5,C,Size,S',
];
const shopify = ['Handle,Title,Option1 Name,Option1 Value,Variant Price', 'cup,Cup,Size,S,5'];

test.each([
  ['variation,C-M,Cup, M,parent,5,C,Size,M', woo],
  ['"variation,C-M,Cup M,parent,5,C,Size,M"', woo],
  ['"cup,,,M,5"', shopify],
])('skipping the damaged row %s leaves out all of its product', async (row, lines) => {
  const store = await openStore();
  const { errors, counts } = await importFile(store, csv(...lines, row), '?skipBadRows=true');
  expect(errors[0].row).toBe(lines.length + 1);
  expect([await catalogueOf(store), counts.filter(({ created }) => created > 0)]).toEqual([[], []]);
});

test('a tax class that WooCommerce’s products bring is said to have no rates', async () => {
  const { warnings } = await importFile(await openStore(), csv(...woo));
  expect(linesOf(warnings)).toEqual([expect.stringContaining('“luxury” is new here')]);
});
