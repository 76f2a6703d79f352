import { and, eq, sql } from 'drizzle-orm';
import type { z } from 'zod';
import type { orderFilter } from '@/lib/engine/orders/order-filter';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { orderTallies } from './schema';

const needing = {
  attention: orderTallies.needsAttention,
  shipping: orderTallies.needsShipping,
  refund: orderTallies.needsRefund,
};

/** Undefined for a filter that the tallies do not tell apart. */
export async function talliedOrders(
  db: Db,
  { q, customerId, from, to, status, paymentStatus, needs }: z.output<typeof orderFilter>,
): Promise<number | undefined> {
  if (q || customerId || from || to) return undefined;
  const rows = await db
    .select({ total: sql<number>`coalesce(sum(change), 0)::int` })
    .from(orderTallies)
    .where(
      and(
        status ? eq(orderTallies.status, status) : undefined,
        paymentStatus && eq(orderTallies.paymentStatus, paymentStatus),
        needs && eq(needing[needs], true),
      ),
    );
  return onlyRow(rows).total;
}
