import { describe, expect, onTestFinished, test } from 'vitest';
import { configure } from '@/lib/configure';
import { settleRefund } from '@/lib/engine/orders/payments/stuck-refunds';
import { registerModules } from '@/lib/engine/pricing/modules';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { standardModules } from '@/lib/modules/standard-modules';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { statusOf } from '../support/client';
import { paidOrder, startPaying } from './paying';

const A_DAY = 24 * 60;

describe('a refund that its gateway never answers', () => {
  async function stuckRefund() {
    const sale = await paidOrder('stripe');
    await sale.gateway.behave({ line: 'down' });
    const input = { number: sale.order.id, refundId: (await sale.refund({ amount: 1000 })).body.id };
    const tomorrow = { store: await storeById(sale.store.id), actor: system, now: new Date(Date.now() + 86_400_000) };
    return { ...sale, input, settle: (status) => runOperation(settleRefund, tomorrow, { ...input, status }) };
  }

  test('is flagged once after a week, and counted once when staff say that it was made', async () => {
    const { store, order, after, read, settle } = await stuckRefund();
    await after(6 * A_DAY);
    expect((await read()).attention).toBeNull();
    await after(8 * A_DAY);
    await after(9 * A_DAY);
    const { attention, history } = await read();
    expect([attention, history.filter(({ kind }) => kind === 'attention').length]).toEqual(['refund-stuck', 1]);

    await settle('done');

    await expect(settle('done')).rejects.toThrow('wrong_state');
    expect(await read()).toMatchObject({ attention: null, refundable: 1500, balance: { refunded: 1000 } });
    expect((await store.guest.get(`/orders/${order.key}`)).history.map(({ kind }) => kind)).not.toContain(
      'refund-settled',
    );
  });

  test('frees its amount when staff say that it failed, though not while the gateway may still answer', async () => {
    const { store, input, read, settle } = await stuckRefund();
    const path = `/admin/orders/${input.number}/refunds/${input.refundId}/outcome`;
    expect(await statusOf(store.admin, 'POST', path, { status: 'failed' })).toBe(409);

    await settle('failed');

    expect(await read()).toMatchObject({ refundable: 2500, balance: { refunded: 0 } });
  });
});

test('an order cannot go ahead while its late payment is being refunded', async () => {
  const { store, order, gateway, url, notify, refund, read } = await startPaying('stripe');
  await notify(await gateway.shopperPays(url, { outcome: 'pending' }));
  await store.admin.post(`/admin/orders/${order.id}/cancel`);
  await notify(await gateway.bankAnswers(url, 'paid'));
  expect((await read()).canReinstate).toBe(true);
  await gateway.behave({ refunds: 'pending' });
  await refund({ amount: 2500 });

  expect((await read()).canReinstate).toBe(false);
  expect(await statusOf(store.admin, 'POST', `/admin/orders/${order.id}/reinstate`)).toBe(409);
});

test('taking back a payment that was marked by mistake lets the hold run out again', async () => {
  const { store, order, after, read, stock } = await startPaying('stripe');
  const { payments } = await store.admin.post(`/admin/orders/${order.id}/payments`, { amount: 100 });
  await store.admin.post(`/admin/orders/${order.id}/payments/${payments.at(-1).id}/undo`);

  await after(2 * A_DAY);

  expect([(await read()).status, await stock()]).toEqual(['cancelled', 5]);
});

test('a payment whose gateway has been taken out of the configuration is refunded by hand', async () => {
  const { refund } = await paidOrder('stripe');
  onTestFinished(() => configure({}));
  registerModules(standardModules.filter(({ code }) => code !== 'stripe'));

  expect((await refund({ amount: 1000 })).body.detail).toContain('record the refund by hand');
  expect((await refund({ amount: 1000, byHand: true })).status).toBe(201);
});
