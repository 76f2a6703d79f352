import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { findOrdersToFollowUp } from '@/lib/engine/orders/payments/follow-up';
import { mallDb } from '@/lib/platform/db/handles';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { outboxEntry } from '../mail/smtp';
import { addProduct, buy, lineOf, readyCart, statusOf } from '../support/client';
import { breachOf } from '../support/gateways/paypal-contract';
import { cloneStore } from '../support/mall';
import { gateways, paidOrder, startPaying, storeWith } from './paying';

const A_DAY = 24 * 60;
const paidInFull = { status: 'placed', paymentStatus: 'paid', attention: null, balance: { paid: 2500, due: 0 } };

describe.each(gateways)('$module', ({ module, price }) => {
  test('an order holds its stock, and is invoiced only once it is paid', async () => {
    const { gateway, url, comeBack, read, stock } = await startPaying(module);
    await comeBack();
    expect(await read()).toMatchObject({ status: 'awaiting-payment', paymentStatus: 'unpaid', documents: [] });
    expect(await stock()).toBe(4);

    await gateway.shopperPays(url);
    await comeBack();

    expect(await read()).toMatchObject({
      ...paidInFull,
      holdUntil: null,
      documents: [{ kind: 'invoice', total: 2500 }],
    });
    expect((await gateway.books()).taken).toEqual([price]);
    expect(await stock()).toBe(4);
  });

  test('pressing the button many times at once opens one payment', async () => {
    const { store, gateway, product } = await startPaying(module);
    const { key } = await buy(store.guest, [lineOf(product)], module);

    const answers = await Promise.all([1, 2, 3, 4].map(() => store.guest.post(`/orders/${key}/payments`)));

    expect(new Set(answers.map(({ redirectUrl }) => new URL(redirectUrl).href)).size).toBe(1);
    expect((await gateway.books()).attempts).toBe(2);
  });

  test('a declined payment can be tried again', async () => {
    const { store, order, gateway, url, notify, pay, read } = await startPaying(module);
    await notify(await gateway.shopperPays(url, { outcome: 'declined' }));
    expect(await store.guest.get(`/orders/${order.key}`)).toMatchObject({ lastPayment: 'declined', canCancel: true });

    await notify(await gateway.shopperPays((await pay()).redirectUrl));

    expect(await read()).toMatchObject({ ...paidInFull, payments: [{ status: 'declined' }, { status: 'paid' }] });
    expect((await gateway.books()).taken).toEqual([price]);
  });

  test('a shopper who has paid unnoticed is not sent to pay again', async () => {
    const { gateway, url, pay } = await startPaying(module);
    await gateway.shopperPays(url);

    expect(await pay()).toMatchObject({ redirectUrl: null, order: { paymentStatus: 'paid' } });
    expect((await gateway.books()).attempts).toBe(1);
  });

  test('once the shopper has changed to cash, the page that was left open takes no money', async () => {
    const { gateway, url, pay, notify, read } = await startPaying(module);
    await pay({ paymentMethod: 'cod' });

    const notification = await gateway.shopperPays(url);
    if (notification) await notify(notification);

    expect(await read()).toMatchObject({ status: 'placed', paymentMethod: 'cod', documents: [{ kind: 'invoice' }] });
    expect((await gateway.books()).taken).toEqual([]);
  });

  test('a pending payment keeps the stock past the hold, until the bank pays', async () => {
    const { store, order, gateway, url, notify, pay, after, read, stock } = await startPaying(module);
    await notify(await gateway.shopperPays(url, { outcome: 'pending' }));
    await after(3 * A_DAY);

    expect(await read()).toMatchObject({ status: 'awaiting-payment', payments: [{ status: 'processing' }] });
    expect([await stock(), (await pay()).redirectUrl]).toEqual([4, null]);
    expect(await statusOf(store.guest, 'POST', `/orders/${order.key}/cancel`)).toBe(409);

    await notify(await gateway.bankAnswers(url, 'paid'));
    expect(await read()).toMatchObject(paidInFull);
  });

  test('a pending payment that fails after the hold gives the shopper a day and a mail, and then releases the stock', async () => {
    const { store, gateway, url, notify, after, read, stock } = await startPaying(module);
    await notify(await gateway.shopperPays(url, { outcome: 'pending' }));
    await gateway.bankAnswers(url, 'declined');
    await after(3 * A_DAY);
    expect([(await read()).status, await stock()]).toEqual(['awaiting-payment', 4]);
    const { id } = await outboxEntry(store.admin, 'buyer@example.com', 'kept');
    expect((await store.admin.get(`/admin/outbox/${id}`)).body).toContain('did not go through');

    await after(4 * A_DAY + 1);

    expect(await read()).toMatchObject({ status: 'cancelled', payments: [{ status: 'declined' }] });
    expect(await stock()).toBe(5);
  });

  test('when the hold ends the stock goes back once, no invoice number is used, and no money is taken', async () => {
    const { store, order, gateway, url, notify, after, read, stock } = await startPaying(module);
    await after(29);
    expect(await stock()).toBe(4);

    await Promise.all([after(A_DAY), after(A_DAY), after(A_DAY)]);
    const notification = await gateway.shopperPays(url);
    if (notification) await notify(notification);

    expect(await read()).toMatchObject({ status: 'cancelled', paymentStatus: 'nothing-due', documents: [] });
    expect([await stock(), (await gateway.books()).taken]).toEqual([5, []]);
    expect(await statusOf(store.guest, 'POST', `/orders/${order.key}/payments`)).toBe(409);
  });

  test('a shopper can give up an order that is not paid', async () => {
    const { store, order, stock } = await startPaying(module);

    expect((await store.guest.post(`/orders/${order.key}/cancel`)).status).toBe('cancelled');
    expect(await stock()).toBe(5);
  });

  test('once staff have cancelled, the page that was left open takes no money', async () => {
    const { store, order, gateway, url, notify, after } = await startPaying(module);
    await store.admin.post(`/admin/orders/${order.id}/cancel`);
    await after(1);

    const notification = await gateway.shopperPays(url);
    if (notification) await notify(notification);

    expect((await gateway.books()).taken).toEqual([]);
  });

  /** The money is taken, but Galleria cannot reach the gateway until the hold has ended. */
  async function paidLate() {
    const sale = await startPaying(module);
    const notification = await sale.gateway.shopperPays(sale.url);
    await sale.gateway.behave({ line: module === 'paypal' ? 'lossy' : 'down' });
    await sale.comeBack();
    await sale.gateway.behave({ line: 'down' });
    await sale.after(A_DAY);
    await sale.gateway.behave({ line: 'up' });
    await sale.notify(notification);
    return sale;
  }

  test('a payment that comes after the hold is flagged, and staff can go ahead with the order', async () => {
    const { store, order, read, stock } = await paidLate();
    expect(await read()).toMatchObject({ status: 'cancelled', attention: 'late-payment', balance: { due: -2500 } });
    expect([await stock(), (await store.admin.get('/admin/orders?needs=attention')).total]).toEqual([5, 1]);

    await store.admin.post(`/admin/orders/${order.id}/reinstate`);

    expect(await read()).toMatchObject({ ...paidInFull, documents: [{ kind: 'invoice' }] });
    expect(await stock()).toBe(4);
  });

  test('a late payment for goods that have been sold since is refunded instead', async () => {
    const { store, order, product, refund, read } = await paidLate();
    await buy(store.guest, [lineOf(product, 5)]);

    expect((await store.admin.request('POST', `/admin/orders/${order.id}/reinstate`)).body.code).toBe('out_of_stock');
    await refund({ amount: 2500 });

    expect(await read()).toMatchObject({
      attention: null,
      paymentStatus: 'refunded',
      balance: { due: 0 },
      documents: [],
    });
  });

  test('the worker finds a payment whose notification never came', async () => {
    const { order, gateway, url, read } = await startPaying(module);
    await gateway.shopperPays(url);

    await mallDb().execute(
      sql`update orders set follow_up_at = follow_up_at - interval '3 min' where id = ${order.id}`,
    );
    await runOperation(findOrdersToFollowUp, { store: null, actor: system }, {});

    await expect.poll(read, { timeout: 30_000 }).toMatchObject(paidInFull);
  });

  test('a gateway that is down says so, and the order can be paid when it is back', async () => {
    const { store, gateway, notify } = await storeWith(module);
    const { id, key } = await buy(store.guest, [lineOf(await addProduct(store, { price: 2500 }))], module);
    await gateway.behave({ line: 'lossy' });
    expect((await store.guest.request('POST', `/orders/${key}/payments`)).body.code).toBe('gateway_failed');

    await gateway.behave({ line: 'up' });
    await notify(await gateway.shopperPays((await store.guest.post(`/orders/${key}/payments`)).redirectUrl));

    expect(await store.admin.get(`/admin/orders/${id}`)).toMatchObject(paidInFull);
    expect((await gateway.books()).attempts).toBe(1);
  });

  test('money that comes twice is kept on the order and flagged', async () => {
    const { store, order, gateway, url, notify, read } = await startPaying(module);
    await notify(await gateway.shopperPays(url, { outcome: 'pending' }));
    await store.admin.post(`/admin/orders/${order.id}/payments`);
    await notify(await gateway.bankAnswers(url, 'paid'));

    expect(await read()).toMatchObject({ attention: 'overpaid', balance: { paid: 5000, due: -2500 } });
  });

  test('the history holds every call and answer, and neither it nor the audit log holds a secret', async () => {
    const { store, gateway, product, history } = await paidOrder(module);
    const wrongKey = module === 'stripe' ? { secretKey: 'sk_test_mistyped' } : { clientSecret: 'mistyped' };
    await store.admin.patch(`/admin/payment-methods/${module}`, { secrets: wrongKey });
    const { key } = await buy(store.guest, [lineOf(product)], module);
    await store.guest.request('POST', `/orders/${key}/payments`);

    const kept = await Promise.all((await history()).map(({ id }) => store.admin.get(`/admin/gateway-history/${id}`)));
    const [stored] = await mallDb().execute(sql`
      select (select json_agg(s) from method_secrets s where store_id = ${store.id}) as secrets,
        (select json_agg(a) from audit_records a where store_id = ${store.id}) as audit`);
    const shown = JSON.stringify([kept, stored, await store.admin.get('/admin/payment-methods')]);

    expect(kept.find(({ sent }) => sent.includes('Order 1001'))).toMatchObject({ kind: 'call', outcome: 'ok' });
    expect(kept.at(-1)).toMatchObject({ outcome: 'refused', answer: expect.stringContaining('••••') });
    for (const secret of [...Object.values(gateway.secrets), 'mistyped', '_secret_', 'A21AA']) {
      expect(shown).not.toContain(secret);
    }
  });

  test('a clone gets the method but not its keys, and so does not offer it', async () => {
    const { store } = await storeWith(module);
    await addProduct(store);
    const copy = await cloneStore(store);
    const cart = await readyCart(copy.guest, [lineOf((await copy.admin.get('/admin/products')).items[0])]);

    expect((await copy.admin.get(`/admin/payment-methods/${module}`)).isReady).toBe(false);
    expect(cart.paymentMethods.map(({ code }) => code)).toEqual(['cod']);
  });
});

test('a capture that PayPal is busy with already is no decline', async () => {
  const { store, order, gateway, url, comeBack, after, read } = await startPaying('paypal');
  await gateway.shopperPays(url, { outcome: 'overtaken' });
  await comeBack();
  expect(await store.guest.get(`/orders/${order.key}`)).toMatchObject({
    lastPayment: 'processing',
    paymentMethods: [],
  });

  await after(5);

  expect(await read()).toMatchObject(paidInFull);
});

test('an order that PayPal has forgotten can be paid afresh', async () => {
  const { gateway, url, pay, read } = await startPaying('paypal');
  await gateway.forgetOrders();

  expect((await pay()).redirectUrl).not.toBe(url);
  expect((await read()).payments).toMatchObject([{ status: 'expired' }, { status: 'open' }]);
});

test.skipIf(!process.env.API_SPECS_DIR)("the check against PayPal's documents refuses a bad request or reply", () => {
  const withValue = (value) => ({ intent: 'CAPTURE', purchase_units: [{ amount: { currency_code: 'USD', value } }] });

  expect(breachOf('POST /v2/checkout/orders', withValue('25.00'))).toBeNull();
  expect(breachOf('POST /v2/checkout/orders', withValue(25))).toContain('must be string');
  expect(breachOf('GET /v2/checkout/orders/{id}', { status: 'PAID' }, 200)).toContain('allowed values');
});
