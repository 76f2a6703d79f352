import { expect, test } from 'vitest';
import { formatNumber } from '@/lib/engine/tenancy/number-format';
import { countryCodes } from '@/lib/platform/i18n/countries';
import { addCustomer, addProduct, buy, lineOf, readyCart, submitCart } from '../support/client';
import { openStore } from '../support/mall';
import { addRate, cartTo, fieldsAtFault } from '../support/selling';

const change = (store, settings) => store.admin.patch('/admin/settings', settings);

test('a store sells only to its countries, less its closed regions', async () => {
  const store = await openStore();
  const product = await addProduct(store);
  await change(store, { countries: ['US', 'ES'], closedRegions: ['US-HI', 'ES-CN'] });
  const faultAt = async (place) => fieldsAtFault(await cartTo(store, product, place));

  expect(await faultAt({ region: 'FL' })).toBeUndefined();
  expect(await faultAt({ country: 'DE' })).toEqual(['shippingAddress.country']);
  for (const place of [{ region: 'Hawaii' }, { region: undefined }, { country: 'ES', region: 'TF' }])
    expect(await faultAt(place)).toEqual(['shippingAddress.region']);
  const { regions } = await store.guest.get('/countries/US');
  expect(regions.filter(({ isClosed }) => isClosed).map(({ name }) => name)).toEqual(['Hawaii']);

  expect((await change(store, { countries: [...countryCodes] })).countries).toBeNull();
  expect(await faultAt({ country: 'DE' })).toBeUndefined();
});

test('a cart that was filled in before its country was closed cannot be ordered', async () => {
  const store = await openStore();
  const cart = await readyCart(store.guest, [lineOf(await addProduct(store))]);
  await change(store, { countries: ['CA'] });
  expect(fieldsAtFault(await submitCart(store.guest, cart))).toEqual(['shippingAddress.country']);
});

test('without guest checkout, only a customer can order', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  await change(store, { guestCheckout: false });
  expect((await submitCart(store.guest, await readyCart(store.guest, lines))).status).toBe(401);
  expect((await buy((await addCustomer(store)).client, lines)).number).toBe('1001');
});

test('terms are asked for once they are written and switched on', async () => {
  const store = await openStore();
  const cart = await readyCart(store.guest, [lineOf(await addProduct(store))]);
  expect(fieldsAtFault(await store.admin.request('PATCH', '/admin/settings', { requiresTerms: true }))).toEqual([
    'terms',
  ]);

  await change(store, { requiresTerms: true, terms: 'No haggling.' });
  expect(fieldsAtFault(await submitCart(store.guest, cart))).toEqual(['acceptsTerms']);
  const accepted = { paymentMethod: 'cod', expectedTotal: 1000, acceptsTerms: true };
  expect((await store.guest.request('POST', `/carts/${cart.id}/checkout`, accepted)).status).toBe(201);
});

test('a new order number format carries on the count', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  await buy(store.guest, lines);
  await change(store, { orderNumberFormat: 'WEB-{number:6}' });
  expect((await buy(store.guest, lines)).number).toBe('WEB-001002');
});

test("a number's date is the store's own", () => {
  const newYearsEve = new Date('2030-12-31T20:00:00Z');
  const numberIn = (timeZone) => formatNumber('{year}/{month}/{day}-{number:3}', 1234, newYearsEve, timeZone);
  expect([numberIn('UTC'), numberIn('Asia/Tokyo')]).toEqual(['2030/12/31-1234', '2031/01/01-1234']);
});

test('switching to prices that include tax changes new carts and no order', async () => {
  const store = await openStore();
  const product = await addProduct(store, { price: 1200 });
  await addRate(store.admin, { country: 'US', rate: '20' });
  const { number } = await buy(store.guest, [lineOf(product)]);
  await change(store, { pricesIncludeTax: true });

  expect((await cartTo(store, product)).body.totals).toMatchObject({ tax: 200, total: 1200 });
  expect(await store.admin.get(`/admin/orders/${number}`)).toMatchObject({
    pricesIncludeTax: false,
    totals: { tax: 240, total: 1440 },
  });
});

test("the seller's place is tidied, and its region does not follow it abroad", async () => {
  const store = await openStore();
  expect(await change(store, { country: 'CA', region: 'Ontario', postcode: 'k1a0b1' })).toMatchObject({
    region: 'ON',
    postcode: 'K1A 0B1',
  });
  expect((await change(store, { city: 'Ottawa' })).region).toBe('ON');
  expect((await change(store, { country: 'DE' })).region).toBeNull();
});

test('refuses a setting that makes no sense, and saves nothing beside it', async () => {
  const store = await openStore();
  for (const [name, value] of [
    ['orderNumberFormat', 'ORDER'],
    ['orderNumberFormat', '{year}/{number}'],
    ['invoiceNumberFormat', '{number}-{number}'],
    ['invoiceNumberFormat', '={number}'],
    ['creditNoteNumberFormat', '{week}-{number}'],
    ['countries', []],
    ['holdMinutes', 29],
    ['returnDays', -1],
    ['region', 'Bavaria'],
  ]) {
    expect(
      fieldsAtFault(await store.admin.request('PATCH', '/admin/settings', { name: 'Changed', [name]: value })),
    ).toEqual([name]);
  }
  expect((await store.admin.get('/admin/settings')).name).toBe('Test Store');
});

test('shoppers are not told whom a store alerts, nor its stock rules', async () => {
  const store = await openStore();
  expect((await store.admin.get('/admin/settings')).alertEmails).toEqual([store.credentials.email]);
  const profile = await store.guest.get('/store');
  for (const name of ['alertEmails', 'reorderLevel']) expect(profile).not.toHaveProperty(name);
});
