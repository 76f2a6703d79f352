import { and, eq } from 'drizzle-orm';
import { dueOn, type OrderRow, orderById } from '@/lib/engine/orders/order-rows';
import { isPaidUp } from '@/lib/engine/orders/paid-units';
import { readRefunds } from '@/lib/engine/orders/payments/payment-rows';
import { returns } from '@/lib/engine/orders/returns/schema';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf } from '@/lib/platform/i18n/messages';
import { formatMoney, sumOf } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { wrongState } from '@/lib/platform/operations/problem';
import { giftsOf } from './gift-rows';
import { lossOn } from './taken-back';

/** The price of what was spent before it was taken back, as far as the store no longer holds it. */
async function uncoveredLoss(db: Db, { id }: OrderRow): Promise<number> {
  const loss = sumOf((await giftsOf(db, id)).map(lossOn));
  if (loss === 0) return 0;
  const order = await orderById(db, id);
  const pending = (await readRefunds(db, order)).filter(({ status }) => status === 'pending');
  const held = Math.max(0, -dueOn(order) - sumOf(pending.map(({ amount }) => amount)));
  return Math.max(0, loss - held);
}

/** What earlier refunds have lost. An undone payment or an approved return shows a loss too, which nobody has accepted. */
export async function acceptedLoss(db: Db, order: OrderRow): Promise<number> {
  const loss = isPaidUp(order) ? await uncoveredLoss(db, order) : 0;
  const isApproved = and(eq(returns.orderId, order.id), eq(returns.status, 'approved'));
  return loss > 0 && (await db.$count(returns, isApproved)) === 0 ? loss : 0;
}

/** Once a refund has been written: it must have lost no more than had been `accepted` before. */
export async function requireSpentGiftsPaid(context: StoreContext, order: OrderRow, accepted: number): Promise<void> {
  const more = (await uncoveredLoss(context.db, order)) - accepted;
  if (more > 0)
    throw wrongState('giftSpent', { amount: formatMoney(more, order.currency, readerOf(context).language) });
}
