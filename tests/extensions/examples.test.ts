import { afterAll, beforeAll, expect, test } from 'vitest';
import examples from '@/examples/galleria.config';
import { configure } from '@/lib/configure';
import { addProduct, anAddress, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { openStore } from '../support/mall';

const IBAN = 'DE02120300000000202051';
// The table and what stands on it need a mall of their own, and the worker here knows no hook.
const { modules, reports, overrides, hooks } = examples;
const config = { modules, reports, overrides, hooks: { beforeOrderSaved: hooks.beforeOrderSaved } };

beforeAll(() => configure(config));
afterAll(() => configure({}));

async function furnishedStore() {
  const store = await openStore();
  const { admin } = store;
  await admin.post('/admin/shipping-methods', { module: 'bike-courier', settings: { ride: 500, perKilogram: 100 } });
  await admin.post('/admin/payment-methods', { module: 'pay-by-invoice', settings: { iban: IBAN, fee: 150 } });
  await admin.post('/admin/order-totals', { module: 'packaging-fee', settings: { fee: 300 } });
  const settings = { units: 3, percent: '12.5' };
  const promotion = await admin.post('/admin/promotions', { name: 'Three', module: 'volume-discount', settings });
  const product = await addProduct(store, { variants: [{ price: 999, weightGrams: 700 }] });
  async function cartOf(quantity, change) {
    const { id } = await readyCart(store.guest, [lineOf(product, quantity)]);
    return store.guest.patch(`/carts/${id}`, change);
  }
  return { store, promotion, cartOf };
}

test('a store sells with the four modules, and the report counts it', async () => {
  const { store, cartOf } = await furnishedStore();
  const home = await cartOf(3, { shippingMethod: 'bike-courier', paymentMethod: 'pay-by-invoice' });
  const abroad = await cartOf(2, { shippingAddress: { ...anAddress, country: 'DE', postcode: '10115' } });
  const { body: order } = await submitCart(store.guest, home, 'pay-by-invoice');
  await submitCart(store.guest, abroad);

  expect(order.totals).toEqual({ subtotal: 2997, discount: 375, shipping: 800, fees: 150, tax: 0, total: 3572 });
  expect(order.paymentInstructions).toContain(`Please pay to ${IBAN} within 14 days.`);
  expect(abroad.shippingMethods.map(({ code }) => code)).toEqual(['standard']);
  expect(abroad.totalRows).toContainEqual(expect.objectContaining({ label: 'Export packaging', amount: 300 }));
  const report = JSON.stringify(await store.admin.get('/admin/reports/sales-by-country'));
  expect(report).toMatch(/United States.*3572.*Germany.*2298/);
});

test("a module speaks in its own words, in the reader's language", async () => {
  const { admin } = await openStore();
  const inGerman = (...request) => admin.request(...request, { 'accept-language': 'de' });
  const { body } = await inGerman('GET', '/admin/shipping-methods', undefined);
  const courier = body.modules.find(({ code }) => code === 'bike-courier');
  const refused = await inGerman('POST', '/admin/payment-methods', {
    module: 'pay-by-invoice',
    settings: { iban: '1' },
  });

  expect([courier.title, ...courier.fields.map(({ label }) => label)]).toEqual([
    'Fahrradkurier',
    'Preis der Fahrt',
    'Preis je Kilogramm',
    'Heaviest load',
  ]);
  expect(refused.body.errors).toMatchObject([{ field: 'settings.iban', message: expect.stringMatching(/^Geben Sie/) }]);
});

test('the hook refuses a courier to a PO box, and the wrapper a message full of links', async () => {
  const { store, cartOf } = await furnishedStore();
  const cart = await cartOf(1, {
    shippingMethod: 'bike-courier',
    shippingAddress: { ...anAddress, street: 'PO Box 7' },
  });
  const write = (message) => store.guest.request('POST', '/contact', { name: 'A', email: 'a@example.com', message });

  expect((await submitCart(store.guest, cart)).body.detail).toContain('cannot deliver to a PO box');
  expect((await write('http://a '.repeat(3))).body.errors).toMatchObject([
    { message: 'Please send two links at most.' },
  ]);
  expect((await write('http://a')).status).toBe(201);
  expect((await store.admin.get('/admin/messages')).total).toBe(1);
});

test('a store goes on selling without the modules and the theme, and has them again on their return', async () => {
  const themes = examples.themes;
  configure({ ...config, themes });
  const { store, promotion, cartOf } = await furnishedStore();
  const { admin, guest } = store;
  await admin.patch('/admin/look', { layout: 'gazette' });
  const wishes = { shippingMethod: 'bike-courier', paymentMethod: 'pay-by-invoice' };
  const { body: order } = await submitCart(guest, await cartOf(3, wishes), 'pay-by-invoice');
  const { id } = await cartOf(3, wishes);

  configure({});
  expect((await guest.get('/store')).theme.layout).toBe('market');
  expect(await statusOf(admin, 'PATCH', '/admin/look', { layout: 'gazette' })).toBe(422);
  await admin.patch('/admin/look', { corners: 'round' });
  expect((await admin.get(`/admin/orders/${order.number}`)).totals).toEqual(order.totals);
  expect(await statusOf(admin, 'GET', `/admin/promotions/${promotion.id}`)).toBe(200);
  const cart = await guest.patch(`/carts/${id}`, { shippingMethod: 'standard' });
  expect((await submitCart(guest, cart)).body.totals.total).toBe(2997);

  configure({ ...config, themes });
  expect((await guest.get('/store')).theme.layout).toBe('gazette');
  expect((await cartOf(3, wishes)).totals).toEqual(order.totals);
});
