import { expect, test } from 'vitest';
import { allocate } from '@/lib/platform/money/fractions';
import { addPromotion } from '../promotions/support';
import cases from '../samples/pricing-cases.json';
import { addProduct, anAddress, buy, lineOf, partLike, submitCart } from '../support/client';
import { openStore } from '../support/mall';

const addRate = (store, fields) =>
  store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', ...fields });

async function cartTo(store, lines, place) {
  const { id } = await store.guest.post('/carts', { lines });
  const change = { email: 'buyer@example.com', shippingAddress: { ...anAddress, ...place } };
  return store.guest.request('PATCH', `/carts/${id}`, change);
}

test.for(cases)('$name', async ({ taxRates = [], promotions = [], shipping, ...worked }) => {
  const store = await openStore(worked.store);
  for (const rate of taxRates) await addRate(store, rate);
  if (shipping) {
    const { price, taxClass } = shipping;
    await store.admin.patch('/admin/shipping-methods/standard', { taxClass, settings: { price } });
  }
  const products = [];
  for (const { price, taxClass } of worked.lines) products.push(await addProduct(store, { price, taxClass }));
  for (const { type, percent, amount, exclusive, lines } of promotions) {
    const rules = lines && { products: { include: lines.map((at) => products[at].slug) } };
    await addPromotion(store, { module: type, settings: { percent, amount }, exclusive, rules });
  }
  const lines = products.map((product, at) => lineOf(product, worked.lines[at].quantity));
  const { body: cart } = await cartTo(store, lines, { country: worked.shipTo ?? worked.store.country });

  expect(cart).toMatchObject(worked.expect);
  expect((await submitCart(store.guest, cart)).body).toMatchObject(worked.expect);
});

test('shipping is taxed by its class, together with the lines at the same rate', async () => {
  const store = await openStore();
  await addRate(store, { rate: '10' });
  await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 505 } });
  const lines = [lineOf(await addProduct(store, { price: 1005 }))];
  const untaxed = await buy(store.guest, lines);
  await store.admin.patch('/admin/shipping-methods/standard', { taxClass: 'standard' });

  expect(untaxed.totals).toMatchObject({ tax: 101, total: 1611 });
  expect((await buy(store.guest, lines)).totals).toMatchObject({ tax: 151, total: 1661 });
});

test('a regional rate goes by the code or the name, and only then is a region asked for', async () => {
  const store = await openStore();
  await addRate(store, { region: 'fl', rate: '6', name: 'Florida' });
  const lines = [lineOf(await addProduct(store))];
  const taxTo = async (place) => {
    const { body } = await cartTo(store, lines, place);
    return body.totals?.tax ?? body.errors[0].field;
  };

  for (const region of ['FL', 'us-fl', ' florida ']) expect(await taxTo({ region })).toBe(60);
  expect(await taxTo({ region: 'GA' })).toBe(0);
  expect(await taxTo({ country: 'DE' })).toBe(0);
  expect(await taxTo({})).toBe('shippingAddress.region');
  expect(await taxTo({ region: 'Floridda' })).toBe('shippingAddress.region');
});

test("a cart without an address is taxed at the store's own", async () => {
  const store = await openStore();
  await addRate(store, { region: 'FL', rate: '6' });
  await store.admin.patch('/admin/settings', { region: 'Florida' });

  expect((await store.guest.post('/carts', { lines: [lineOf(await addProduct(store))] })).totals.tax).toBe(60);
});

test('a store can keep its gross prices the same everywhere', async () => {
  const store = await openStore({ currency: 'EUR', country: 'DE', pricesIncludeTax: true });
  await addRate(store, { country: 'DE', rate: '19' });
  await addRate(store, { country: 'FR', rate: '20' });
  const lines = [lineOf(await addProduct(store, { price: 11_900 }))];
  const adjusted = await cartTo(store, lines, { country: 'FR' });
  await store.admin.patch('/admin/settings', { keepsGrossPrices: true });

  expect(adjusted.body.totals).toMatchObject({ tax: 2000, total: 12_000 });
  expect((await cartTo(store, lines, { country: 'FR' })).body.totals).toMatchObject({ tax: 1983, total: 11_900 });
});

test('an order names its taxes, and keeps them when the rates change', async () => {
  const store = await openStore();
  const federal = await addRate(store, { rate: '5', name: 'Federal' });
  const local = await addRate(store, { rate: 8, priority: 2, name: 'Local' });
  const product = await addProduct(store, { price: 10_000 });
  const order = await buy(store.guest, [lineOf(product)]);
  await store.admin.patch(`/admin/tax-rates/${federal.id}`, { rate: '7' });
  await store.admin.delete(`/admin/tax-rates/${local.id}`);

  expect(order.taxes).toEqual([
    { name: 'Federal', rate: '5', amount: 500 },
    { name: 'Local', rate: '8', amount: 840 },
  ]);
  expect(partLike(order, await store.guest.get(`/orders/${order.key}`))).toEqual(order);
  expect((await buy(store.guest, [lineOf(product)])).totals.tax).toBe(700);
});

test('refuses a rate that is not a percentage, and a region of another country', async () => {
  const store = await openStore();
  for (const fields of [
    { rate: '-1' },
    { rate: '1.23456' },
    { rate: '5%' },
    { rate: 1e21 },
    { rate: '5', region: 'Bayern' },
  ]) {
    const input = { taxClass: 'standard', country: 'US', ...fields };
    expect((await store.admin.request('POST', '/admin/tax-rates', input)).status).toBe(422);
  }
});

test('units left over go to the largest remainders, and a tie to the earlier share', () => {
  expect(allocate(500, [1n, 1n, 1n])).toEqual([167, 167, 166]);
  expect(allocate(10, [1n, 2n, 4n])).toEqual([1, 3, 6]);
  expect(allocate(0, [0n, 0n])).toEqual([0, 0]);
});
