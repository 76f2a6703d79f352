import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { contains, isWithinDays } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { dayRange, id, slug } from '@/lib/platform/operations/fields';
import { listInput } from '@/lib/platform/operations/paging';
import { orders, paymentStates, waitingFor } from './schema';
import { ifPrivileged } from './staff-order-view';

/** The admin's list and its export share this, so that the file holds the orders that were listed. */
export const orderFilter = listInput.pick({ q: true }).extend({
  customerId: id.optional(),
  status: slug.optional(),
  paymentStatus: z.enum(paymentStates).optional(),
  needs: z.enum(['attention', 'shipping', 'refund']).optional().describe('What is waiting for staff'),
  ...dayRange,
});

const nameIn = (address: PgColumn): SQL =>
  sql`${address} ->> 'firstName', ${address} ->> 'lastName', ${address} ->> 'company', ${address} ->> 'postcode'`;

/** Nobody can find an order by what they may not see of it. */
function matching(context: StoreContext, q: string): SQL | undefined {
  const number = ifPrivileged(context, 'seeOrderNumber', sql`'#' || ${orders.number}`);
  const tracking = ifPrivileged(context, 'seeTracking', orders.trackingNumber);
  const own = [number, tracking, orders.email, nameIn(orders.billingAddress), nameIn(orders.shippingAddress)].filter(
    (part) => part !== null,
  );
  return or(
    contains(sql`concat_ws(' ', ${sql.join(own, sql`, `)})`, q),
    sql`${orders.id} in (select order_id from order_lines where ${contains(sql`concat_ws(' ', name, sku)`, q)})`,
  );
}

export function matchesOrderFilter(
  context: StoreContext,
  { q, customerId, status, paymentStatus, needs, from, to }: z.output<typeof orderFilter>,
): SQL | undefined {
  return and(
    q ? matching(context, q) : undefined,
    customerId ? eq(orders.customerId, customerId) : undefined,
    status ? eq(orders.status, status) : undefined,
    paymentStatus && eq(orders.paymentStatus, paymentStatus),
    needs && waitingFor[needs],
    isWithinDays(orders.createdAt, { from, to }, context.store.timeZone),
  );
}
