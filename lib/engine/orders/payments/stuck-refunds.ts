import { and, eq, gte, sql } from 'drizzle-orm';
import { z } from 'zod';
import { callForAttention } from '@/lib/engine/orders/attention';
import { addToHistory } from '@/lib/engine/orders/history';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { isOrderNamed, lockOrder, namedOrder } from '@/lib/engine/orders/order-rows';
import { orderEvents } from '@/lib/engine/orders/schema';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { applyRefundReport } from './finish-refund';
import type { RefundRow } from './payment-rows';
import { minutesAfter, readRefunds, refundView, toRefundView } from './payment-rows';

const STUCK_AFTER_MINUTES = 7 * 24 * 60;
/** Until then the gateway may still be answering the first try. */
const IN_FLIGHT_MINUTES = 5;

/** For a locked order. Staff hear of each such refund once. */
export async function flagStuckRefunds(
  context: StoreContext,
  order: OrderRow,
  pending: RefundRow[],
): Promise<OrderRow> {
  const { db, now } = context;
  const stuckSince = pending
    .map(({ createdAt }) => minutesAfter(createdAt, STUCK_AFTER_MINUTES))
    .findLast((instant) => instant <= now);
  if (!stuckSince) return order;
  const isThisNews = and(
    eq(orderEvents.orderId, order.id),
    sql`${orderEvents.facts} ->> 'state' = 'refund-stuck'`,
    gte(orderEvents.createdAt, stuckSince),
  );
  return (await db.$count(orderEvents, isThisNews)) > 0 ? order : callForAttention(context, order, 'refund-stuck');
}

export const settleRefund = defineOperation({
  name: 'settleRefund',
  summary: 'Say how a pending refund ended, when its gateway can no longer be asked',
  route: 'POST /admin/orders/{number}/refunds/{refundId}/outcome',
  access: { privilege: 'refund' },
  input: namedOrder.extend({ refundId: id, status: z.enum(['done', 'failed']) }),
  output: refundView.extend({ currency: z.string() }),
  async run(context, { number, refundId, status }) {
    const order = await lockOrder(context.db, isOrderNamed(context, number));
    const refund = found((await readRefunds(context.db, order)).find(({ id }) => id === refundId));
    if (refund.status !== 'pending') throw wrongState('refundEnded');
    if (minutesAfter(refund.createdAt, IN_FLIGHT_MINUTES) > context.now) {
      throw wrongState('refundInFlight', { minutes: IN_FLIGHT_MINUTES });
    }
    await addToHistory(context, order, { kind: 'refund-settled', facts: { amount: refund.amount, state: status } });
    return { ...toRefundView(await applyRefundReport(context, refund, { status }, true)), currency: order.currency };
  },
});
