import { and, eq } from 'drizzle-orm';
import { callForAttention } from '@/lib/engine/orders/attention';
import { creditAmount } from '@/lib/engine/orders/documents/credit';
import { refundEnded, tellOfChange } from '@/lib/engine/orders/events';
import { holdGiftsOf } from '@/lib/engine/orders/gifts/hold-gifts';
import { addToHistory } from '@/lib/engine/orders/history';
import { mailAbout } from '@/lib/engine/orders/order-mail';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { changeOrder, dueOn, isOrder, lockOrder } from '@/lib/engine/orders/order-rows';
import type { RefundReport } from '@/lib/engine/pricing/gateway';
import { isRefusal } from '@/lib/engine/pricing/gateway';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { carryOn, lineFor } from './gateway-line';
import type { RefundRow } from './payment-rows';
import { changePayment, findPayment, readRefunds } from './payment-rows';
import { refunds } from './schema';

/** For a locked order. What the store did not owe already is taken off the invoice, so a refund never leaves a debt. */
export async function completeRefund(
  context: StoreContext,
  before: OrderRow,
  { id, amount, against, downloadLines, giftLines, reason, notify, createdAt, byHand, paymentId }: RefundRow,
): Promise<void> {
  const unowed = amount - Math.max(0, -dueOn(before));
  const refunded = await changeOrder(context.db, before, { refunded: before.refunded + amount });
  const remarks = translatorFor(before.language)('creditReasons.refund');
  // Money that was sent back before there was an invoice takes nothing off it.
  const wasInvoiced = before.confirmedAt !== null && before.confirmedAt <= createdAt;
  const { order, documentId } =
    unowed > 0 && wasInvoiced
      ? await creditAmount(context, refunded, unowed, against, remarks, [...downloadLines, ...giftLines])
      : { order: refunded };
  await addToHistory(context, order, { kind: 'refunded', facts: { amount }, comment: reason });
  await refundEnded.emit(context, { orderId: order.id, id, outcome: 'completed' });
  if (notify) {
    const { giftCardId, methodName } = await findPayment(context.db, paymentId);
    const giftCard = giftCardId && !byHand ? methodName : undefined;
    await mailAbout(context, order, { kind: 'refund', refund: amount, giftCard, documentId });
  }
  const isDealtWith = (order.attention === 'late-payment' || order.attention === 'overpaid') && dueOn(order) >= 0;
  if (isDealtWith) await changeOrder(context.db, order, { attention: null });
  await tellOfChange(context, order);
}

export async function applyRefundReport(
  context: StoreContext,
  { id, orderId }: RefundRow,
  { status, reference }: RefundReport,
  isWatched: boolean,
): Promise<RefundRow> {
  const { db } = context;
  let order = await lockOrder(db, isOrder(orderId));
  const [refund] = await db
    .update(refunds)
    .set({ status, reference })
    .where(and(eq(refunds.id, id), eq(refunds.status, 'pending')))
    .returning();
  if (!refund) return found((await readRefunds(db, order)).find((other) => other.id === id));
  await holdGiftsOf(db, order);
  if (status !== 'pending' && order.attention === 'refund-stuck')
    order = await changeOrder(db, order, { attention: null });
  if (status === 'done') await completeRefund(context, order, refund);
  if (status === 'failed') {
    const payment = await findPayment(db, refund.paymentId);
    await changePayment(db, payment, { reserved: payment.reserved - refund.amount });
    await refundEnded.emit(context, { orderId, id, outcome: 'failed' });
    if (!isWatched) await callForAttention(context, order, 'refund-failed');
    await tellOfChange(context, order);
  }
  return refund;
}

/**
 * Sends a pending refund, or asks after it. While nobody knows whether the gateway has made it, it stays pending and
 * its amount stays reserved. `isFirstTry` also means that staff are waiting for the answer.
 */
export async function pursueRefund(
  context: StoreContext,
  order: OrderRow,
  refund: RefundRow,
  isFirstTry = false,
): Promise<RefundRow> {
  const { gateway, call, charge } = await lineFor(context, order, await findPayment(context.db, refund.paymentId));
  const report = await gateway.refund(call, charge, refund).catch((error: unknown): RefundReport | undefined => {
    if (!isRefusal(error)) return carryOn(error);
    // Keys that have stopped working say nothing of what an earlier try did.
    const isAboutTheRefund = !refund.reference && ![401, 403, 404].includes(error.status);
    return isFirstTry || isAboutTheRefund ? { status: 'failed' } : undefined;
  });
  return report ? context.step((inside) => applyRefundReport(inside, refund, report, isFirstTry)) : refund;
}

export async function pursueRefunds(context: StoreContext, order: OrderRow): Promise<void> {
  for (const refund of await readRefunds(context.db, order)) {
    if (refund.status === 'pending') await pursueRefund(context, order, refund).catch(carryOn);
  }
}
