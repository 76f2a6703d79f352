import { describe, expect, test } from 'vitest';
import { superUser } from '../support/mall';
import { gateways, openAccount, startPaying, storeWith } from './paying';

const unpaid = { status: 'awaiting-payment', balance: { paid: 0 }, documents: [] };
const paidOnce = { status: 'placed', attention: null, balance: { paid: 2500 }, documents: [{ kind: 'invoice' }] };

describe.each(gateways)('notifications from $module', ({ module, price }) => {
  const outcomesIn = async (history) => (await history('kind=notification')).map(({ outcome }) => outcome);

  test('one that is repeated, even while the shopper comes back, pays once', async () => {
    const { gateway, url, notify, comeBack, read, history } = await startPaying(module);
    const notification = await gateway.shopperPays(url);

    const [, ...statuses] = await Promise.all([comeBack(), ...[1, 2, 3].map(() => notify(notification))]);

    expect([...statuses, await notify(notification)]).toEqual([200, 200, 200, 200]);
    expect(await read()).toMatchObject(paidOnce);
    expect((await gateway.books()).taken).toEqual([price]);
    expect(await outcomesIn(history)).toEqual(['ok', expect.any(String), expect.any(String), 'repeated']);
  });

  test('an older one that comes after a newer one undoes nothing', async () => {
    const { gateway, url, notify, comeBack, read } = await startPaying(module);
    const older = await gateway.shopperPays(url, { outcome: 'pending' });
    await comeBack();
    await notify(await gateway.bankAnswers(url, 'paid'));

    expect(await notify(older)).toBe(200);
    expect(await read()).toMatchObject({ ...paidOnce, payments: [{ status: 'paid' }] });
  });

  test('one that says paid counts for nothing if the gateway now says otherwise', async () => {
    const { gateway, url, notify, comeBack, read } = await startPaying(module);
    await gateway.shopperPays(url, { outcome: 'pending' });
    await comeBack();
    const stale = await gateway.bankAnswers(url, 'paid');
    await gateway.bankAnswers(url, 'declined');

    await notify(stale);

    expect(await read()).toMatchObject({ ...unpaid, payments: [{ status: 'declined' }] });
  });

  test('one that comes after a refund does not pay the order again', async () => {
    const { gateway, url, notify, comeBack, refund, read } = await startPaying(module);
    const late = await gateway.shopperPays(url);
    await comeBack();
    await refund({ amount: 2500 });

    await notify(late);

    expect(await read()).toMatchObject({ paymentStatus: 'refunded', balance: { paid: 2500, refunded: 2500, due: 0 } });
  });

  test('one that is unsigned, altered, garbled or signed for another account is refused and kept', async () => {
    const { store, gateway, url, notify, read, history } = await startPaying(module);
    const { body, headers } = await gateway.shopperPays(url);
    const statuses = [
      await notify({ body, headers: {} }),
      await notify({ body: body.replace(/2500|25\.00/, '1'), headers }),
      await notify({ body: 'not JSON \0', headers }),
    ];
    await store.admin.patch(`/admin/payment-methods/${module}`, { secrets: (await openAccount(module)).secrets });

    expect([...statuses, await notify({ body, headers })]).toEqual([400, 400, 400, 400]);
    expect(await read()).toMatchObject(unpaid);
    expect(await outcomesIn(history)).toEqual(Array(4).fill('forged'));
  });

  test('a long one that cannot be verified is kept short, and without its secrets', async () => {
    const { store, notify, history } = await startPaying(module);
    await notify({ body: JSON.stringify({ client_secret: 'do-not-keep', more: 'x'.repeat(50_000) }), headers: {} });

    const { sent } = await store.admin.get(`/admin/gateway-history/${(await history()).at(-1).id}`);

    expect(sent).toContain('client_secret');
    expect(sent).not.toContain('do-not-keep');
    expect(sent.length).toBeLessThanOrEqual(2000);
  });

  test('too little money is counted and flagged, and does not release the order', async () => {
    const { gateway, url, notify, read } = await startPaying(module);
    await notify(await gateway.shopperPays(url, { amount: 100 }));

    expect(await read()).toMatchObject({ ...unpaid, attention: 'wrong-amount', balance: { paid: 100, due: 2400 } });
  });

  test('money in another currency is flagged and not counted', async () => {
    const { gateway, url, notify, read } = await startPaying(module);
    await notify(await gateway.shopperPays(url, { currency: 'MXN' }));

    expect(await read()).toMatchObject({ ...unpaid, attention: 'wrong-amount', payments: [{ status: 'mismatched' }] });
  });

  test('another store on the same account hears of a payment, and neither acts on it nor keeps its content', async () => {
    const { order, gateway, url, read } = await startPaying(module);
    const next = await storeWith(module, {}, gateway);

    expect(await next.notify(await gateway.shopperPays(url))).toBe(200);

    const [{ id }] = (await next.store.admin.get('/admin/gateway-history?kind=notification')).items;
    const kept = await next.store.admin.get(`/admin/gateway-history/${id}`);
    expect(kept).toMatchObject({ outcome: 'unmatched', orderId: null, sent: '' });
    expect(await read()).toMatchObject({ ...unpaid, id: order.id });
  });

  test('while the gateway cannot be asked, one is refused so that it comes again', async () => {
    const { gateway, url, notify, read } = await startPaying(module);
    const notification = await gateway.shopperPays(url);
    await gateway.behave({ line: 'down' });
    expect(await notify(notification)).toBe(502);

    await gateway.behave({ line: 'up' });

    expect(await notify(notification)).toBe(200);
    expect(await read()).toMatchObject(paidOnce);
  });

  test('one is heard with the method switched off and the store under maintenance', async () => {
    const { store, gateway, url, notify, read } = await startPaying(module);
    await store.admin.patch(`/admin/payment-methods/${module}`, { enabled: false });
    await superUser.patch(`/admin/stores/${store.slug}`, { status: 'maintenance' });

    await notify(await gateway.shopperPays(url));

    expect(await read()).toMatchObject(paidOnce);
  });
});
