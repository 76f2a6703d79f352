import { eq, sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import { dueOn, type OrderRow } from './order-rows';
import { orderLines, orders } from './schema';

/** Over `orders` and `order_lines`: the units in returns that staff have accepted. */
export const unitsTakenBack = sql`(
  select sum(return_lines.quantity) from returns join return_lines on return_lines.return_id = returns.id
  where returns.order_id = orders.id and returns.status in ('approved', 'received') and return_lines.line_id = order_lines.id)`;

/** Over the same two: what credit notes have taken off the line. */
export const amountCredited = sql`(
  select sum((part ->> 'total')::bigint) from documents, jsonb_array_elements(documents.credited_parts) part
  where documents.order_id = orders.id and part ->> 'key' = order_lines.id::text)`;

export const isPaidUp = (order: OrderRow): boolean => order.confirmedAt !== null && dueOn(order) <= 0;

/** By the line's id: how many units have been paid for, and neither returned nor refunded since. */
export async function paidUnits(db: Db, order: OrderRow): Promise<Map<string, number>> {
  if (!isPaidUp(order) || order.stage === 'cancelled' || order.paymentStatus === 'refunded') return new Map();
  // A unit's share of the total may have been rounded down.
  const unitsCredited = sql`div((${amountCredited} + 1) * order_lines.quantity - 1, nullif(order_lines.total, 0))`;
  const rows = await db
    .select({
      id: orderLines.id,
      units: sql<number>`greatest(0, order_lines.quantity - greatest(0, ${unitsTakenBack}, ${unitsCredited}))::int`,
    })
    .from(orderLines)
    .innerJoin(orders, eq(orders.id, orderLines.orderId))
    .where(eq(orders.id, order.id));
  return new Map(rows.map(({ id, units }) => [id, units]));
}
