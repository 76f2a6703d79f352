import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { textOf } from '../documents/read-pdf';
import { addCustomer, addProduct, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { openStore, superUser } from '../support/mall';
import { addRate, fieldsAtFault } from '../support/selling';
import { addSpecial, offerFor, paying } from './pricing';

const RATES = { EUR: '0.92', JPY: '151.37', KWD: '0.3071' };

async function openInCurrencies(rates = RATES, fields = {}) {
  const opened = await openStore(fields);
  for (const [code, rate] of Object.entries(rates)) await opened.admin.post('/admin/currencies', { code, rate });
  return opened;
}

let store;
beforeAll(async () => {
  store = await openInCurrencies();
  await addRate(store.admin, { country: 'US', rate: '10' });
});

test.for([
  ['EUR', 1839, 6069],
  ['JPY', 3026, 9986],
  ['KWD', 6139, 20_259],
])(
  'in %s the unit price is converted once, and the rest is worked out from it',
  async ([currency, unitPrice, total]) => {
    const product = await addProduct(store, { price: 1999 });
    const shopper = paying(store.guest, currency);
    const order = await buy(shopper, [lineOf(product, 3)]);

    expect((await offerFor(shopper, product)).price).toBe(unitPrice);
    expect(order).toMatchObject({
      currency,
      exchangeRate: RATES[currency],
      totals: { subtotal: 3 * unitPrice, total },
    });
  },
);

test('was and now are both converted', async () => {
  const product = await addProduct(store);
  await addSpecial(store, product, { percentOff: 25 });
  expect(await offerFor(paying(store.guest, 'jpy'), product)).toMatchObject({ price: 1135, listPrice: 1514 });
});

test('shipping, tables, thresholds and fees are converted', async () => {
  const own = await openInCurrencies({ JPY: '150' });
  const product = await addProduct(own, { price: 100, variants: [{ price: 100, weightGrams: 1000 }] });
  const add = (path, module, settings) => own.admin.post(`/admin/${path}`, { module, settings });
  await own.admin.patch('/admin/shipping-methods/standard', { settings: { price: 495 } });
  await add('shipping-methods', 'free', { threshold: 400 });
  await add('shipping-methods', 'table', { table: '3:8.50,7:10.50', handling: 100 });
  await add('shipping-methods', 'table', { table: '3:2.00,4:1.00', basis: 'price' });
  await add('order-totals', 'low-order-fee', { under: 400, fee: 300 });
  await own.admin.patch('/admin/payment-methods/cod', { settings: { fee: 200 } });
  const quote = async (quantity) => {
    const cart = await readyCart(paying(own.guest, 'JPY'), [lineOf(product, quantity)]);
    return [cart.shippingMethods.map(({ price }) => price), cart.totals.fees, cart.paymentMethods[0].fee];
  };

  expect(await quote(3)).toEqual([[743, 1425, 300], 450, 300]);
  expect(await quote(4)).toEqual([[743, 0, 1725, 150], 0, 300]);
});

test('a gateway is offered only in a currency, and for an amount, that it can charge', async () => {
  const own = await openInCurrencies({ KWD: '0.3071', JPY: '150' });
  const secrets = { secretKey: 'sk_test_1', webhookSecret: 'whsec_1' };
  await own.admin.post('/admin/payment-methods', { module: 'stripe', secrets });
  const product = await addProduct(own);
  const offered = async (currency, quantity) =>
    (await readyCart(paying(own.guest, currency), [lineOf(product, quantity)])).paymentMethods.length;

  // 3.071 dinars has a third decimal, and ten times that has none.
  expect([await offered('JPY', 1), await offered('KWD', 1), await offered('KWD', 10)]).toEqual([2, 1, 2]);
});

test('a change of rate or of currency since the cart was seen is refused, also at the same figures', async () => {
  const own = await openInCurrencies({ EUR: '0.92', CHF: '1' });
  const product = await addProduct(own);
  const inEuros = await readyCart(paying(own.guest, 'EUR'), [lineOf(product)]);
  await own.admin.patch('/admin/currencies/EUR', { rate: '0.95' });
  expect((await submitCart(paying(own.guest, 'EUR'), inEuros)).body).toMatchObject({
    code: 'price_changed',
    detail: expect.stringContaining('€9.50'),
  });

  const { id, contents, totals } = await readyCart(paying(own.guest, 'CHF'), [lineOf(product)]);
  const order = (seen) =>
    own.guest.request('POST', `/carts/${id}/checkout`, { paymentMethod: 'cod', expectedTotal: totals.total, ...seen });
  expect((await order({ expectedCurrency: 'CHF' })).body.code).toBe('price_changed');
  expect((await order({ expectedContents: contents })).body.code).toBe('cart_changed');
});

test('a currency that the store does not offer is refused by name', async () => {
  const answer = await paying(store.guest, 'GBP').request('GET', '/products');
  expect([answer.status, answer.body.errors]).toEqual([
    422,
    [{ field: 'Galleria-Currency', message: 'This store sells in USD, EUR, JPY, KWD only.' }],
  ]);

  const slips = [
    { code: 'USD', rate: 1 },
    { code: 'EUR', rate: 1 },
    { code: 'GBP', rate: 0 },
  ].map((fields) => store.admin.request('POST', '/admin/currencies', fields));
  expect((await Promise.all(slips)).map(fieldsAtFault)).toEqual([['code'], ['code'], ['rate']]);
  expect(await statusOf(store.admin, 'PATCH', '/admin/currencies/GBP', { rate: 1 })).toBe(404);
});

test('an order outlives its currency: its invoice and returns are in it, and the reports at its rate', async () => {
  const own = await openInCurrencies();
  await addRate(own.admin, { country: 'US', rate: '10' });
  const product = await addProduct(own, { price: 1999 });
  const { client, id: customerId } = await addCustomer(own);
  const yen = await buy(paying(client, 'JPY'), [lineOf(product, 3)]);
  const dinars = await buy(paying(client, 'KWD'), [lineOf(product)]);
  const dollars = await buy(client, [lineOf(product, 2)]);
  await own.admin.delete('/admin/currencies/JPY');
  await own.admin.patch('/admin/currencies/KWD', { rate: '9' });

  const [invoice] = (await client.get(`/orders/${yen.key}`)).documents;
  expect(await textOf(await client.get(`/orders/${yen.key}/documents/${invoice.id}`))).toContain('¥9,986');
  const sorted = (await own.admin.get('/admin/orders?sort=total')).items;
  expect(sorted.map(({ id }) => id)).toEqual([yen.id, dollars.id, dinars.id]);
  const { currencies } = await superUser.get('/admin/sales');
  expect(currencies.flatMap(({ stores }) => stores).find(({ slug }) => slug === own.slug).figures.sales).toBe(13_194);

  const sendBackOne = () =>
    own.admin.post(`/admin/orders/${yen.id}/returns`, {
      lines: [{ lineId: yen.lines[0].id, quantity: 1 }],
      status: 'received',
    });
  const reported = async () => {
    const rows = parse(await own.admin.get('/admin/document-export'), { bom: true, columns: true });
    return [
      (await own.admin.get('/admin/overview')).sales.figure.total,
      (await own.admin.get(`/admin/customer-sales?customerId=${customerId}`)).sales,
      rows.reduce((sum, { Gross }) => sum + Number(Gross.replace('.', '')), 0),
    ];
  };
  expect(await reported()).toEqual(Array(3).fill(6597 + 2199 + 4398));
  expect((await sendBackOne()).refund).toBe(3329);
  expect(await reported()).toEqual(Array(3).fill(13_194 - 2199));
  await sendBackOne();
  await sendBackOne();
  expect(await reported()).toEqual(Array(3).fill(2199 + 4398));
});
