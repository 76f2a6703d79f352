import { describe, expect, test } from 'vitest';
import { statusOf } from '../support/client';
import { gateways, paidOrder, startPaying } from './paying';

describe.each(gateways)('refunds through $module', ({ module, ten }) => {
  test('a part and then the rest go back, each with a credit note, and no more', async () => {
    const { gateway, refund, read } = await paidOrder(module);

    expect((await refund({ amount: 1000 })).body).toMatchObject({ status: 'done', byHand: false, refundable: 1500 });
    expect((await gateway.books()).refunded).toEqual([ten]);
    expect([(await refund({ amount: 1501 })).status, (await refund({ amount: 1500 })).status]).toEqual([422, 201]);
    expect((await refund({ amount: 1 })).status).toBe(422);
    expect(await read()).toMatchObject({
      paymentStatus: 'refunded',
      balance: { refunded: 2500, credited: 2500, due: 0 },
      documents: [{ total: 2500 }, { kind: 'credit-note', total: 1000 }, { kind: 'credit-note', total: 1500 }],
    });
  });

  test('many sent at once never exceed what was paid', async () => {
    const { gateway, refund, read } = await paidOrder(module);

    const answers = await Promise.all([1, 2, 3, 4, 5, 6].map(() => refund({ amount: 1000 })));

    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 422, 422, 422, 422]);
    expect((await gateway.books()).refunded).toEqual([ten, ten]);
    expect((await read()).balance).toMatchObject({ refunded: 2000, due: 0 });
  });

  test('nothing can be refunded before it is paid', async () => {
    expect((await (await startPaying(module)).refund({ amount: 1 })).status).toBe(422);
  });

  test('one that the gateway refuses leaves the money refundable, by hand if need be', async () => {
    const { gateway, refund, read } = await paidOrder(module);
    await gateway.behave({ refunds: 'refused' });

    expect((await refund({ amount: 2500 })).body.code).toBe('refund_refused');
    expect(await read()).toMatchObject({ refundable: 2500, balance: { refunded: 0, credited: 0 } });
    expect((await refund({ amount: 2500, byHand: true })).body).toMatchObject({ status: 'done', refundable: 0 });
    expect((await gateway.books()).refunded).toEqual([]);
  });

  test('one whose answer is lost stays reserved, and is made only once', async () => {
    const { gateway, refund, after, read } = await paidOrder(module);
    await gateway.behave({ line: 'lossy' });
    expect((await refund({ amount: 1000 })).body).toMatchObject({ status: 'pending', refundable: 1500 });

    await gateway.behave({ line: 'up' });
    await Promise.all([after(5), after(5)]);

    expect(await read()).toMatchObject({ refunds: [{ status: 'done' }], balance: { refunded: 1000, credited: 1000 } });
    expect((await gateway.books()).refunded).toEqual([ten]);
  });

  test('a pending one is counted when the gateway has made it, and flagged if it fails', async () => {
    const { gateway, notify, refund, read } = await paidOrder(module);
    await gateway.behave({ refunds: 'pending' });
    await refund({ amount: 1000 });
    expect(await read()).toMatchObject({ refundable: 1500, balance: { refunded: 0 } });

    await notify(await gateway.endRefund('done'));
    await refund({ amount: 1500 });
    await notify(await gateway.endRefund('failed'));

    expect(await read()).toMatchObject({ attention: 'refund-failed', refundable: 1500, balance: { refunded: 1000 } });
  });

  test('the method cannot be deleted while its keys are needed for them', async () => {
    const { store } = await paidOrder(module);

    expect(await statusOf(store.admin, 'DELETE', `/admin/payment-methods/${module}`)).toBe(409);
  });
});
