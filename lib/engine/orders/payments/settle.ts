import { callForAttention } from '@/lib/engine/orders/attention';
import { followPayment } from '@/lib/engine/orders/downloads/release';
import { paymentChanged, tellOfChange } from '@/lib/engine/orders/events';
import { addToHistory } from '@/lib/engine/orders/history';
import { moveOrder } from '@/lib/engine/orders/move-order';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { changeOrder, dueOn, isOrder, lockOrder } from '@/lib/engine/orders/order-rows';
import { PLACED } from '@/lib/engine/orders/statuses';
import type { PaymentReport } from '@/lib/engine/pricing/gateway';
import type { StoreContext } from '@/lib/platform/operations/define';
import { inviteAnotherTry } from './holds';
import type { PaymentRow } from './payment-rows';
import { changePayment, findPayment, followUpSoon } from './payment-rows';

/** Counts money towards a locked order. Whatever does not fit is counted too, and flagged. */
export async function receiveMoney(context: StoreContext, before: OrderRow, payment: PaymentRow): Promise<void> {
  const { received, amount, methodName } = payment;
  const order = await changeOrder(context.db, before, { paid: before.paid + received, holdUntil: null });
  await addToHistory(context, order, { kind: 'paid', facts: { amount: received, name: methodName } });
  await paymentChanged.emit(context, { orderId: order.id, id: payment.id, outcome: 'received' });
  const due = dueOn(order);
  if (order.stage === 'awaiting-payment' && due <= 0) await moveOrder(context, order, PLACED);
  await followPayment(context, order);
  await tellOfChange(context, order);

  if (order.stage === 'cancelled') await callForAttention(context, order, 'late-payment');
  else if (received !== amount) await callForAttention(context, order, 'wrong-amount');
  else if (due < 0) await callForAttention(context, order, 'overpaid');
}

/** Answers can overtake each other, so a payment only ever moves towards its end. Money is the end of all ends. */
const mayBecome: Record<PaymentRow['status'], PaymentReport['status'][]> = {
  open: ['processing', 'paid', 'declined', 'expired'],
  processing: ['paid', 'declined', 'expired'],
  declined: ['paid'],
  expired: ['processing', 'paid'],
  paid: [],
  mismatched: [],
  undone: [],
};

export const canStillBePaid = ({ status }: PaymentRow): boolean => mayBecome[status].includes('paid');

/** Applies what a gateway has said of an attempt. Applying it again changes nothing. */
export function settle(outside: StoreContext, { id, orderId }: PaymentRow, report: PaymentReport): Promise<PaymentRow> {
  return outside.step(async (context) => {
    const { db } = context;
    const order = await lockOrder(db, isOrder(orderId));
    const before = await findPayment(db, id);
    if (!canStillBePaid(before)) return before;

    const { reference, captureReference, redirectUrl, isTest, received } = report;
    const status = mayBecome[before.status].includes(report.status) ? report.status : before.status;
    const known = { reference, captureReference, redirectUrl, isTest };
    if (status !== 'paid') {
      if (status === 'declined' && before.status !== status) {
        await addToHistory(context, order, { kind: 'declined', facts: { name: before.methodName } });
        await paymentChanged.emit(context, { orderId, id, outcome: 'declined' });
      }
      if (before.status === 'processing' && status !== 'processing') await inviteAnotherTry(context, order);
      if (status === 'processing' && !order.followUpAt) await followUpSoon(context, order);
      return changePayment(db, before, { ...known, status });
    }
    if (received?.currency !== order.currency || received.amount <= 0) {
      await callForAttention(context, order, 'wrong-amount');
      return changePayment(db, before, { ...known, status: 'mismatched' });
    }
    const payment = await changePayment(db, before, { ...known, status, received: received.amount });
    await receiveMoney(context, order, payment);
    return payment;
  });
}
