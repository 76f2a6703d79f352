import { expect, test } from 'vitest';
import { fromStripeAmount, toStripeAmount } from '@/lib/modules/payment/stripe-amounts';
import { textOf } from '../documents/read-pdf';
import { addProduct, buy, lineOf, readyCart, submitCart } from '../support/client';
import { storeWith } from './paying';

const plain = (text) => text.replace(/\s+/g, ' ');

async function confirmationOf(store) {
  const find = async () => (await store.admin.get('/admin/outbox?q=Your order')).items;
  await expect.poll(find, { timeout: 30_000 }).toHaveLength(1);
  return store.admin.get(`/admin/outbox/${(await find())[0].id}`);
}

// 3 × 1999 and 495 for shipping make 6492, and 8.25% of that is 535.59.
test.for([
  { module: 'stripe', currency: 'USD', shown: ['$59.97', '$4.95', '$5.36', '$70.28'], sent: '7028 usd' },
  { module: 'paypal', currency: 'USD', shown: ['$59.97', '$4.95', '$5.36', '$70.28'], sent: '70.28 USD' },
  { module: 'stripe', currency: 'JPY', shown: ['¥5,997', '¥495', '¥536', '¥7,028'], sent: '7028 jpy' },
  { module: 'paypal', currency: 'JPY', shown: ['¥5,997', '¥495', '¥536', '¥7,028'], sent: '7028 JPY' },
  {
    ...{ module: 'stripe', currency: 'KWD', shipping: 497 },
    ...{ shown: ['KWD 5.997', 'KWD 0.497', 'KWD 0.536', 'KWD 7.030'], sent: '7030 kwd' },
  },
])(
  'cart, order, mail, invoice and $module agree in $currency',
  async ({ module, currency, shipping = 495, shown, sent }) => {
    const { store, gateway, notify } = await storeWith(module, { currency });
    await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '8.25' });
    await store.admin.patch('/admin/shipping-methods/standard', {
      taxClass: 'standard',
      settings: { price: shipping },
    });
    const cart = await readyCart(store.guest, [lineOf(await addProduct(store, { price: 1999 }), 3)]);
    const { key } = (await submitCart(store.guest, cart, module)).body;
    await notify(await gateway.shopperPays((await store.guest.post(`/orders/${key}/payments`)).redirectUrl));

    const order = await store.guest.get(`/orders/${key}`);
    const mail = await confirmationOf(store);
    const pdf = await store.guest.get(`/orders/${key}/documents/${mail.documentId}`);
    const text = await textOf(pdf);

    expect(cart.totals).toEqual({ subtotal: 5997, discount: 0, shipping, fees: 0, tax: 536, total: 6533 + shipping });
    expect(order).toMatchObject({ totals: cart.totals, totalRows: cart.totalRows, balance: { due: 0 } });
    for (const written of [mail.body, mail.html.replaceAll('&nbsp;', ' '), text]) {
      for (const amount of shown) expect(plain(written)).toContain(amount);
    }
    expect((await gateway.books()).taken).toEqual([sent]);
  },
);

test.for([
  { module: 'stripe', currency: 'KWD', exact: 7030, inexact: 7028 },
  { module: 'stripe', currency: 'USD', exact: 99_999_999, inexact: 100_000_000 },
  { module: 'paypal', currency: 'HUF', exact: 150_000, inexact: 150_050 },
  { module: 'paypal', currency: 'KWD', inexact: 7000 },
])('$module is not offered for $inexact minor units of $currency', async ({ module, currency, exact, inexact }) => {
  const { store } = await storeWith(module, { currency });
  const cartOf = async (price) => readyCart(store.guest, [lineOf(await addProduct(store, { price }))]);
  const offered = ({ paymentMethods }) => paymentMethods.map(({ code }) => code);
  const cart = await cartOf(inexact);

  expect(offered(cart)).toEqual(['cod']);
  expect((await submitCart(store.guest, cart, module)).body.errors[0].field).toBe('paymentMethod');
  if (exact) expect(offered(await cartOf(exact))).toEqual(['cod', module]);
});

test('a refund that the gateway would have to round is refused, and can be recorded by hand', async () => {
  const { store, gateway, notify } = await storeWith('stripe', { currency: 'KWD' });
  const { id, key } = await buy(store.guest, [lineOf(await addProduct(store, { price: 7030 }))], 'stripe');
  await notify(await gateway.shopperPays((await store.guest.post(`/orders/${key}/payments`)).redirectUrl));
  const refund = (fields) => store.admin.request('POST', `/admin/orders/${id}/refunds`, { amount: 1005, ...fields });

  expect((await refund()).body.errors[0].field).toBe('amount');
  expect((await refund({ byHand: true })).body.refundable).toBe(6025);
});

test.each([
  [500, 'ISK', 50_000],
  [500, 'UGX', 50_000],
  [50_000, 'MGA', 500],
  [500, 'KRW', 500],
])('%i minor units of %s go to Stripe as %i, and come back the same', (amount, currency, sent) => {
  expect([toStripeAmount(amount, currency), fromStripeAmount(sent, currency)]).toEqual([sent, amount]);
});
