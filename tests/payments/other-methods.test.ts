import { expect, test } from 'vitest';
import { addProduct, anAddress, buy, lineOf, readyCart, statusOf, stockOf, submitCart } from '../support/client';
import { openStore } from '../support/mall';
import { followUp } from './paying';

async function orderBy(module, settings = {}) {
  const store = await openStore();
  await store.admin.post('/admin/payment-methods', { module, code: 'other', settings });
  const product = await addProduct(store, { price: 2500, stock: 5 });
  const order = await buy(store.guest, [lineOf(product)], 'other');
  return { store, product, order, path: `/admin/orders/${order.number}` };
}

test('the test gateway declines or approves by its token, and labels its payments', async () => {
  const { store, order, path } = await orderBy('test-gateway');
  const pay = (token) => store.guest.post(`/orders/${order.key}/payments`, { token });

  expect((await pay()).redirectUrl).toBe(`${store.url}/orders/${order.key}/test-gateway`);
  expect((await pay('decline')).order).toMatchObject({ lastPayment: 'declined', paymentStatus: 'unpaid' });
  await Promise.all([pay('approve'), pay('approve'), pay('approve')]);

  expect(await store.admin.get(path)).toMatchObject({
    balance: { paid: 2500 },
    payments: [{ status: 'declined' }, { status: 'paid', isTest: true }],
  });
});

test('a card number is refused as a token, and kept nowhere', async () => {
  const { store, order } = await orderBy('test-gateway');

  expect(await statusOf(store.guest, 'POST', `/orders/${order.key}/payments`, { token: '4242 4242 4242 4242' })).toBe(
    422,
  );
  expect((await store.admin.get('/admin/gateway-history')).total).toBe(0);
});

test('the hold lasts as long as the store has set, even if paying never began', async () => {
  const { store, product } = await orderBy('test-gateway');
  await store.admin.patch('/admin/settings', { holdMinutes: 120 });
  const order = await buy(store.guest, [lineOf(product)], 'other');

  await followUp(store, order, 119);
  expect(await stockOf(store, product)).toBe(3);
  await followUp(store, order, 121);
  expect(await stockOf(store, product)).toBe(4);
});

test('a transfer is invoiced at once, never lapses, and is placed when all of it is marked as paid', async () => {
  const { store, order, path } = await orderBy('bank-transfer', { bankDetails: 'Account 12345678' });
  await followUp(store, order, 30 * 24 * 60);

  expect(order.paymentInstructions).toContain('Account 12345678');
  expect(await store.admin.post(`${path}/payments`, { amount: 1000 })).toMatchObject({
    status: 'awaiting-payment',
    paymentStatus: 'partly-paid',
    documents: [{ kind: 'invoice' }],
  });
  expect(await store.admin.post(`${path}/payments`)).toMatchObject({
    status: 'placed',
    paymentStatus: 'paid',
    documents: [{ kind: 'invoice' }],
  });
});

test("money that is marked by hand never goes by a gateway's name", async () => {
  const { store, order, path } = await orderBy('test-gateway');
  await store.admin.post(`${path}/status`, { status: 'placed' });

  const [payment] = (await store.admin.post(`${path}/payments`)).payments;

  expect(payment.byHand).toBe(true);
  expect(payment.methodName).not.toBe(order.paymentName);
});

test('marking an order as paid many times at once counts once', async () => {
  const { store, path } = await orderBy('cod');

  const statuses = await Promise.all([1, 2, 3, 4].map(() => statusOf(store.admin, 'POST', `${path}/payments`)));

  expect(statuses.sort()).toEqual([201, 409, 409, 409]);
  expect((await store.admin.get(path)).balance.paid).toBe(2500);
});

test('a form for a part payment or a refund that is sent twice counts once', async () => {
  const { store, path } = await orderBy('cod');
  const twice = async (to, form) =>
    (await Promise.all([1, 2].map(() => statusOf(store.admin, 'POST', to, form)))).sort();

  expect(await twice(`${path}/payments`, { amount: 1000, expectedDue: 2500 })).toEqual([201, 409]);
  expect(await twice(`${path}/refunds`, { amount: 100, expectedRefundable: 1000 })).toEqual([201, 409]);
});

test('a payment marked by mistake can be taken back, unless some of it has been refunded', async () => {
  const { store, path } = await orderBy('cod');
  const mark = async () => (await store.admin.post(`${path}/payments`)).payments.at(-1).id;

  expect((await store.admin.post(`${path}/payments/${await mark()}/undo`)).paymentStatus).toBe('unpaid');
  const second = await mark();
  await store.admin.post(`${path}/refunds`, { amount: 1 });
  expect(await statusOf(store.admin, 'POST', `${path}/payments/${second}/undo`)).toBe(409);
});

test("a method's fee is taxed by its class, and a second try is offered only methods with the same fee", async () => {
  const { store, product, order } = await orderBy('test-gateway');
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '10' });
  await store.admin.patch('/admin/payment-methods/cod', { taxClass: 'standard', settings: { fee: 300 } });
  const cart = await readyCart(store.guest, [lineOf(product)]);

  expect((await submitCart(store.guest, cart)).body).toMatchObject({
    code: 'price_changed',
    totals: { fees: 300, tax: 280, total: 3080 },
  });
  expect((await store.guest.get(`/orders/${order.key}`)).paymentMethods).toMatchObject([{ code: 'other' }]);
  expect(await statusOf(store.guest, 'POST', `/orders/${order.key}/payments`, { paymentMethod: 'cod' })).toBe(422);
});

test('a payment method that is limited to an area is refused elsewhere', async () => {
  const { store, product } = await orderBy('test-gateway');
  const { code: area } = await store.admin.post('/admin/delivery-areas', { name: 'Home', countries: ['US'] });
  await store.admin.patch('/admin/payment-methods/cod', { area });
  const { id } = await readyCart(store.guest, [lineOf(product)]);
  const cart = await store.guest.patch(`/carts/${id}`, { shippingAddress: { ...anAddress, country: 'DE' } });

  expect(cart.paymentMethods).toMatchObject([{ code: 'other', isTest: true }]);
  expect((await submitCart(store.guest, cart)).body.errors[0].field).toBe('paymentMethod');
});
