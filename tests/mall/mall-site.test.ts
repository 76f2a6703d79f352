import { beforeAll, expect, test } from 'vitest';
import { addProduct, buy, lineOf, statusOf, unique } from '../support/client';
import { anonymous, openStore, superUser } from '../support/mall';

const word = unique('lamp').replace('-', '');
let first;
let second;
let yen;
let lamp;
beforeAll(async () => {
  first = await openStore();
  second = await openStore({ shareProductsWith: first.slug });
  yen = await openStore({ currency: 'JPY', country: 'JP' });
  await first.admin.post('/admin/categories', { name: 'Lights' });
  lamp = await addProduct(first, { name: `B ${word}`, price: 1000, categories: ['lights'] });
  await second.admin.post('/admin/listings', { products: 'all', percent: '-20' });
  await addProduct(first, { name: `Draft ${word}`, published: false });
  await buy(yen.guest, [lineOf(await addProduct(yen, { name: `A ${word}`, price: 5000 }))]);
});

const search = async (query) =>
  (await anonymous.get(`/products?q=${word}&${query}`)).items.map(({ store, variants, currency }) => [
    store,
    variants[0].price,
    currency,
  ]);

test("finds a product in each store that sells it, at that store's price, and no draft", async () => {
  expect((await search('')).sort()).toEqual(
    [
      [first.slug, 1000, 'USD'],
      [second.slug, 800, 'USD'],
      [yen.slug, 5000, 'JPY'],
    ].sort(),
  );
  expect(await search(`stores=${second.slug},nowhere`)).toEqual([[second.slug, 800, 'USD']]);
  expect(await search('category=lights')).toEqual([[first.slug, 1000, 'USD']]);
});

test('pages through the stores without a gap or a repeat', async () => {
  const pages = await Promise.all([1, 2, 3].map((page) => search(`sort=name&limit=1&page=${page}`)));

  expect(pages.flat()).toEqual(await search('sort=name'));
  expect(pages[0][0][0]).toBe(yen.slug);
  expect((await anonymous.get(`/products?q=${word}&limit=1`)).total).toBe(3);
});

test('sorts by price within one currency only', async () => {
  expect((await search(`sort=price-asc&stores=${first.slug},${second.slug}`)).map(([, price]) => price)).toEqual([
    800, 1000,
  ]);
  expect(await statusOf(anonymous, 'GET', `/products?sort=price-asc&stores=${first.slug},${yen.slug}`)).toBe(422);
});

test('sales are totalled within each currency, with their refunds', async () => {
  const order = await buy(first.guest, [lineOf(lamp, 3)]);
  await first.admin.post(`/admin/orders/${order.number}/payments`);
  await first.admin.post(`/admin/orders/${order.number}/refunds`, { amount: 250 });
  const { currencies } = await superUser.get('/admin/sales?days=1');
  const groupOf = ({ slug }) => currencies.find(({ stores }) => stores.some((store) => store.slug === slug));

  expect([groupOf(first).currency, groupOf(yen).currency]).toEqual(['USD', 'JPY']);
  expect(groupOf(first).stores).toContainEqual({
    slug: first.slug,
    name: first.name,
    figures: { orders: 1, sales: 3000, refunds: 250 },
  });
  for (const { total, stores } of currencies)
    expect(total.sales).toBe(stores.reduce((sum, { figures }) => sum + (figures?.sales ?? 0), 0));
});
