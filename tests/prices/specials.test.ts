import { beforeAll, expect, test } from 'vitest';
import { getProduct } from '@/lib/engine/search/shop-products';
import { catchUp } from '@/lib/platform/cache/invalidation';
import { toMoment } from '@/lib/platform/time/wall-clock';
import { storePageCache } from '@/lib/web/page-cache/store-page-cache';
import { addProduct, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { anonymous, openStore } from '../support/mall';
import { fieldsAtFault } from '../support/selling';
import { addSpecial, askAt, offerFor } from './pricing';

const ZONE = 'America/New_York';

let store;
beforeAll(async () => {
  store = await openStore({ timeZone: ZONE });
});

const pricesAt = async (instant, { slug }) =>
  (await askAt(store, instant, getProduct, { slug })).variants.map(({ price }) => price);

const twoSizes = () =>
  addProduct(store, {
    variants: [
      { price: 1000, options: { Size: 'S' } },
      { price: 1999, options: { Size: 'L' } },
    ],
  });

test("days run from their first instant to their last in the store's zone, over a change of clocks too", async () => {
  const product = await addProduct(store);
  const special = await addSpecial(store, product, { price: 800, startsAt: '2090-03-01', endsAt: '2090-03-20' });
  expect(special).toMatchObject({ startsAt: '2090-03-01T05:00:00.000Z', endsAt: '2090-03-21T04:00:00.000Z' });

  const edges = [special.startsAt, special.endsAt].flatMap((edge) => [Date.parse(edge) - 1, Date.parse(edge)]);
  expect((await Promise.all(edges.map((at) => pricesAt(at, product)))).flat()).toEqual([1000, 800, 800, 1000]);
  expect([toMoment(special.startsAt, ZONE, 'start'), toMoment(special.endsAt, ZONE, 'end')]).toEqual([
    '2090-03-01',
    '2090-03-20',
  ]);
});

test("a time is in the store's zone, unless it has an offset", async () => {
  const times = { startsAt: '2090-07-01T18:30', endsAt: '2090-07-02T09:00:00+02:00' };
  const special = await addSpecial(store, await addProduct(store), { price: 1, ...times });
  expect([special.startsAt, special.endsAt]).toEqual(['2090-07-01T22:30:00.000Z', '2090-07-02T07:00:00.000Z']);
  expect(toMoment(special.startsAt, ZONE, 'start')).toBe(times.startsAt);
});

test('a percentage covers every variant and follows its price, and of two specials the lower wins', async () => {
  const product = await twoSizes();
  await addSpecial(store, product, { percentOff: '12.5' });
  expect(await pricesAt(Date.now(), product)).toEqual([875, 1749]);

  const [small, large] = product.variants;
  await addSpecial(store, product, { variantId: large.id, price: 1500, endsAt: '2090-01-01T00:00:00Z' });
  await store.admin.patch(`/admin/products/${product.slug}`, { variants: [{ id: small.id, price: 2000 }] });
  expect((await store.guest.get(`/products/${product.slug}`)).variants).toMatchObject([
    { price: 1750, listPrice: 2000, regularPrice: 2000, special: { endsAt: null } },
    { price: 1500, listPrice: 1999, regularPrice: 1999, special: { endsAt: '2090-01-01T00:00:00.000Z' } },
  ]);
});

test('a special that the regular price has fallen below is not shown', async () => {
  const product = await addProduct(store);
  await addSpecial(store, product, { price: 800 });
  await store.admin.patch(`/admin/products/${product.slug}`, {
    variants: [{ id: product.variants[0].id, price: 700 }],
  });
  expect(await offerFor(store.guest, product)).toMatchObject({ price: 700, listPrice: null, special: null });
});

test('a cart shows was and now, and is refused at the old total once the special is gone', async () => {
  const product = await addProduct(store);
  const { id } = await addSpecial(store, product, { price: 800 });
  const cart = await readyCart(store.guest, [lineOf(product, 2)]);
  expect(cart.lines).toMatchObject([{ unitPrice: 800, listPrice: 1000, total: 1600 }]);
  const order = await buy(store.guest, [lineOf(product)]);

  await store.admin.delete(`/admin/specials/${id}`);
  expect((await submitCart(store.guest, cart)).body.code).toBe('price_changed');
  expect((await store.guest.get(`/orders/${order.key}`)).totals.total).toBe(800);
});

test('staff list them by state, and an edit changes only what it names', async () => {
  const product = await addProduct(store);
  await addSpecial(store, product, { price: 100, startsAt: '2020-01-01', endsAt: '2020-01-01' });
  const later = await addSpecial(store, product, { price: 200, startsAt: '2090-01-01', endsAt: '2090-02-01' });
  await addSpecial(store, product, { price: 300 });
  const statesOf = async (query) =>
    (await store.admin.get(`/admin/specials?product=${product.slug}&${query}`)).items.map(({ state }) => state);

  expect([await statesOf(''), await statesOf('state=ended')]).toEqual([['running', 'scheduled', 'ended'], ['ended']]);
  expect(await store.admin.patch(`/admin/specials/${later.id}`, { percentOff: 50, startsAt: null })).toMatchObject({
    price: null,
    percentOff: '50',
    state: 'running',
    endsAt: later.endsAt,
    cheapest: { regular: 1000, reduced: 500 },
  });
});

test('a slip is refused beside its field', async () => {
  const [product, other] = [await addProduct(store), await addProduct(store)];
  const slips = [
    [{}, 'price'],
    [{ price: 500, percentOff: 10 }, 'price'],
    [{ price: 1000 }, 'price'],
    [{ percentOff: 0 }, 'percentOff'],
    [{ percentOff: '100.5' }, 'percentOff'],
    [{ price: 1, variantId: other.variants[0].id }, 'variantId'],
    [{ price: 1, endsAt: '2020-01-01' }, 'endsAt'],
    [{ price: 1, startsAt: '2090-02-30' }, 'startsAt'],
    [{ price: 1, endsAt: 'T18:00' }, 'endsAt'],
  ];
  for (const [fields, field] of slips) {
    const answer = await store.admin.request('POST', '/admin/specials', { product: product.slug, ...fields });
    expect([answer.status, fieldsAtFault(answer)]).toEqual([422, [field]]);
  }
});

test('a sibling that sells the same product neither gets nor reaches the special', async () => {
  const product = await addProduct(store);
  const { id } = await addSpecial(store, product, { price: 800 });
  const sibling = await openStore({ shareProductsWith: store.slug });
  await sibling.admin.post('/admin/listings', { products: [product.slug] });

  expect((await offerFor(sibling.guest, product)).price).toBe(1000);
  expect(await statusOf(sibling.admin, 'DELETE', `/admin/specials/${id}`)).toBe(404);
});

test("the mall's search sorts by each store's specials", async () => {
  const [here, there] = [await openStore(), await openStore()];
  await addSpecial(here, await addProduct(here, { price: 3000 }), { price: 500 });
  await addProduct(there, { price: 1000 });
  const { items } = await anonymous.get(`/products?stores=${here.slug},${there.slug}&sort=price-asc`);
  expect(items.map(({ variants }) => variants[0].price)).toEqual([500, 1000]);
});

test('a cached page lapses at the instant that a special starts or ends, in every cache, with no job', async () => {
  const own = await openStore();
  const product = await addProduct(own);
  const [start, end] = [Date.parse('2090-05-01T10:00:00Z'), Date.parse('2090-05-02T10:00:00Z')];
  let now = start - 60_000;
  const caches = [storePageCache(() => now), storePageCache(() => now)];
  const key = `/s/${own.slug}/en~USD/products/${product.slug}`;

  /** The price on the page that each cache serves, with a star where it had to be drawn. */
  const visitAt = async (instant) => {
    await catchUp(null);
    now = instant;
    return Promise.all(
      caches.map(async (cache) => {
        let star = '';
        const page = await cache.obtain(key, async () => {
          star = '*';
          return String((await askAt(own, now, getProduct, { slug: product.slug })).variants[0].price);
        });
        return page + star;
      }),
    );
  };
  const inBoth = (page) => [page, page];

  expect([await visitAt(now), await visitAt(now)]).toEqual(['1000*', '1000'].map(inBoth));
  // The caches have learnt that nothing is to come, and must forget that.
  await addSpecial(own, product, { price: 800, startsAt: '2090-05-01T10:00:00Z', endsAt: '2090-05-02T10:00:00Z' });
  const served = [];
  for (const instant of [now, start - 1, start, end - 1, end, end + 1]) served.push(await visitAt(instant));
  expect(served).toEqual(['1000*', '1000', '800*', '800', '1000*', '1000'].map(inBoth));
});
