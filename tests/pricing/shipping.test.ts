import { beforeAll, expect, test } from 'vitest';
import { addProduct, anAddress, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { openStore } from '../support/mall';

const TABLE = '3:8.50,7:10.50';

let store;
let gram;
beforeAll(async () => {
  store = await openStore();
  // A quantity of this is a weight in grams, and a price in cents.
  gram = await addProduct(store, { variants: [{ price: 1, weightGrams: 1 }] });
  await store.admin.post('/admin/delivery-areas', { name: 'Near', regions: ['US-FL'], postcodes: ['336*'] });
  await store.admin.post('/admin/delivery-areas', { name: 'Home', countries: ['US'] });
});

/** Adds a method, and answers how to ask for its price, which is null where it is not offered. */
async function offer(module, settings, fields = {}) {
  const { code } = await store.admin.post('/admin/shipping-methods', { module, settings, ...fields });
  return async (lines, place = 'country=US') => {
    const { id } = await store.guest.post('/carts', { lines: Array.isArray(lines) ? lines : [lineOf(gram, lines)] });
    const cart = await store.guest.get(`/carts/${id}/quote?${place}&shippingMethod=${code}`);
    return cart.shippingMethod === code ? cart.totals.shipping : null;
  };
}

test.for([
  ['flat', { price: 495 }, { 1: 495, 9000: 495 }],
  ['per-item', { pricePerItem: 150, handling: 200 }, { 1: 350, 3: 650 }],
  ['free', { threshold: 5000 }, { 4999: null, 5000: 0 }],
  ['pick-up', { location: 'Back door', price: 100 }, { 5: 100 }],
  ['table', { table: TABLE }, { 1: 850, 3000: 850, 3001: 1050, 7000: 1050, 7001: null }],
  ['table', { table: TABLE, basis: 'price', tareGrams: 500 }, { 300: 850, 301: 1050, 701: null }],
  [
    'table',
    { table: TABLE, tareGrams: 500, packagingPercent: '10' },
    { 2500: 850, 2501: 1050, 6363: 1050, 6364: null },
  ],
  ['table', { table: TABLE, boxGrams: 4000, handling: 100 }, { 4000: 1150, 4001: 1800, 6001: 2200, 9000: 2650 }],
  ['table', { table: TABLE, boxGrams: 4000, tareGrams: 1000 }, { 5000: 1700, 5001: 2100 }],
])('%s with %j charges %j', async ([module, settings, prices]) => {
  const priceOf = await offer(module, settings);
  const charged = await Promise.all(Object.keys(prices).map((quantity) => priceOf(Number(quantity))));

  expect(charged).toEqual(Object.values(prices));
});

test.for([
  ['national', [0, null]],
  ['international', [null, 0]],
  ['both', [0, 0]],
])('free shipping for %s orders', async ([destinations, expected]) => {
  const priceOf = await offer('free', { destinations });

  expect([await priceOf(1), await priceOf(1, 'country=DE')]).toEqual(expected);
});

test('the first zone that holds the address decides, and outside them all the method is not offered', async () => {
  const zones = [
    { area: 'near', table: '3:2' },
    { area: 'home', table: TABLE },
  ];
  const priceOf = await offer('zones', { zones, handling: 50 });

  expect([
    await priceOf(3000, 'country=US&region=FL&postcode=33602'),
    await priceOf(3001, 'country=US&region=FL&postcode=33602'),
    await priceOf(3000, 'country=US&region=FL&postcode=32003'),
    await priceOf(3000, 'country=DE'),
  ]).toEqual([250, null, 900, null]);
  expect(await statusOf(store.admin, 'DELETE', '/admin/delivery-areas/near')).toBe(409);
});

test('a method is not offered outside its area, or while it is off', async () => {
  const [limited, off] = [
    await offer('flat', { price: 1 }, { area: 'home' }),
    await offer('flat', {}, { enabled: false }),
  ];

  expect([await limited(1), await limited(1, 'country=DE'), await off(1)]).toEqual([1, null, null]);
});

test('a product that ships free adds neither items nor weight', async () => {
  const free = lineOf(
    await addProduct(store, { shipping: 'free', variants: [{ price: 100, weightGrams: 50_000 }] }),
    2,
  );
  const [perItem, table] = [await offer('per-item', { pricePerItem: 150 }), await offer('table', { table: TABLE })];

  expect([await perItem([free, lineOf(gram)]), await table([free, lineOf(gram)])]).toEqual([150, 850]);
  expect(await table([free])).toBe(0);
});

test.for(['3', '3:8.50,', '7:10,3:8', '3:-1', '3:8.505', '3:1:2', 'x:1'])('refuses the table %j', async (table) => {
  const { body } = await store.admin.request('POST', '/admin/shipping-methods', {
    module: 'table',
    settings: { table },
  });

  expect(body.errors[0].field).toBe('settings.table');
});

test('an order with nothing to ship needs only a billing address, and is taxed there', async () => {
  const own = await openStore();
  await own.admin.patch('/admin/shipping-methods/standard', { settings: { price: 495 } });
  await own.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'DE', rate: '19' });
  const { id } = await own.guest.post('/carts', { lines: [lineOf(await addProduct(own, { shipping: 'none' }))] });
  const billingAddress = { ...anAddress, country: 'DE' };
  const cart = await own.guest.patch(`/carts/${id}`, { email: 'buyer@example.com', billingAddress });

  expect(cart).toMatchObject({ needsShipping: false, shippingMethods: [] });
  expect((await submitCart(own.guest, cart)).body).toMatchObject({
    shippingAddress: null,
    totals: { shipping: 0, tax: 190, total: 1190 },
  });
});

test('where no method goes, or the chosen one has gone, there is no order', async () => {
  const own = await openStore();
  const cart = await readyCart(own.guest, [lineOf(await addProduct(own))]);
  await own.admin.patch('/admin/shipping-methods/standard', { enabled: false });
  expect((await submitCart(own.guest, cart)).body.errors[0].field).toBe('shippingMethod');

  await own.admin.post('/admin/shipping-methods', { module: 'free' });
  expect((await submitCart(own.guest, cart)).body.errors[0].field).toBe('shippingMethod');
});

test("methods are offered in the store's order, and an order keeps its method's words", async () => {
  const own = await openStore();
  const settings = { location: 'Back door' };
  await own.admin.post('/admin/shipping-methods', { module: 'pick-up', position: 0, settings });
  await own.admin.patch('/admin/shipping-methods/standard', { name: 'Post' });
  const lines = [lineOf(await addProduct(own))];
  const { key } = await buy(own.guest, lines);
  await own.admin.delete('/admin/shipping-methods/standard');
  await own.admin.post('/admin/shipping-methods', { module: 'free', position: 0 });

  expect((await own.guest.post('/carts', { lines })).shippingMethods).toMatchObject([
    { code: 'free' },
    { code: 'pick-up', description: 'Back door' },
  ]);
  expect((await own.guest.get(`/orders/${key}`)).shippingName).toBe('Post');
});
