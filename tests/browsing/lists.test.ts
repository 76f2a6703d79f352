import { beforeAll, expect, test } from 'vitest';
import { createProduct } from '@/lib/engine/catalog/save-product';
import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { runJob } from '../marketing/support';
import { addCustomer, buy, lineOf, resultOf, statusOf } from '../support/client';
import { openStore } from '../support/mall';

let store;
const slugsOf = async (query, headers = {}) =>
  (await store.guest.request('GET', `/products?${query}`, undefined, headers)).body.items.map(({ slug }) => slug);

beforeAll(async () => {
  store = await openStore({ timeZone: 'America/New_York' });
  const add = async (name, price, instant, published = true) => {
    const caller = { store: await storeById(store.id), actor: system, now: new Date(instant) };
    return runOperation(createProduct, caller, { name, published, manufacturer: name, variants: [{ price }] });
  };
  const axe = await add('Axe', 3000, '2020-03-01T04:59:00Z');
  const bowl = await add('Bowl', 2000, '2020-03-01T05:00:00Z');
  await add('Cup', 1000, '2020-03-02T05:00:00Z');
  await add('Draft', 1000, '2020-03-03T05:00:00Z', false);
  await buy(store.guest, [lineOf(axe, 1), lineOf(bowl, 3)]);
  await runJob(store, countSales);
  const { client } = await addCustomer(store);
  for (const [slug, rating] of Object.entries({ bowl: 2, cup: 5 })) {
    const { id } = await client.post(`/products/${slug}/reviews`, { rating, title: 'So', text: 'It is' });
    await store.admin.patch(`/admin/reviews/${id}`, { status: 'approved' });
  }
  await store.admin.post('/admin/specials', { product: 'axe', price: 500 });
  await store.admin.post('/admin/currencies', { code: 'JPY', rate: '150' });
});

test.each([
  ['sort=best-selling', ['bowl', 'axe', 'cup']],
  ['sort=rating', ['cup', 'bowl', 'axe']],
  ['collection=best-sellers', ['bowl', 'axe']],
  ['collection=new', ['cup', 'bowl', 'axe']],
  ['onSpecial=true', ['axe']],
  ['maxPrice=1000&sort=price-asc', ['axe', 'cup']],
  ['minPrice=2000&maxPrice=1000', []],
  ['addedFrom=2020-03-01&addedTo=2020-03-01', ['bowl']],
  ['madeBy=cup', ['cup']],
])('%s lists %j', async (query, slugs) => {
  expect(await slugsOf(query)).toEqual(slugs);
});

test("a price range is in the shopper's currency", async () => {
  expect(await slugsOf('minPrice=1500&maxPrice=2999', { 'galleria-currency': 'JPY' })).toEqual(['cup']);
});

test("the store's default sort holds until another is asked for, and not for what is new", async () => {
  expect(await slugsOf('')).toEqual(['cup', 'bowl', 'axe']);
  expect(await statusOf(store.admin, 'PATCH', '/admin/list-settings', { defaultSort: 'colour' })).toBe(422);

  await store.admin.patch('/admin/list-settings', { defaultSort: 'name' });

  expect(await slugsOf('')).toEqual(['axe', 'bowl', 'cup']);
  for (const query of ['sort=newest', 'collection=new']) expect(await slugsOf(query)).toEqual(['cup', 'bowl', 'axe']);
  expect((await store.guest.get('/browse?q=cup')).usualSort).toBeNull();
});

test('a filter narrows the 48 newest products, and reaches no older one', async () => {
  const large = await openStore();
  await large.admin.post('/admin/products', { name: 'Old', variants: [{ price: 100 }] });
  const rows = Array.from({ length: 48 }, (_, at) => `item-${at},Item,${at + 1}`);
  await resultOf(
    large.admin,
    await large.admin.post('/admin/imports', ['Handle,Title,Variant Price', ...rows].join('\n')),
  );

  expect((await large.guest.get('/products?collection=new')).total).toBe(48);
  expect((await large.guest.get('/products?collection=new&maxPrice=100')).items).toMatchObject([{ slug: 'item-0' }]);
});
