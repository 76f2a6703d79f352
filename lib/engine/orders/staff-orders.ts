import type { SQL } from 'drizzle-orm';
import { and, eq, isNotNull, or, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { contains, isWithinDays } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { dayRange, id, slug } from '@/lib/platform/operations/fields';
import { inDirection, listInput, pageOf } from '@/lib/platform/operations/paging';
import { namedOrder } from './order-rows';
import { inOwnCurrency } from './own-currency';
import { readOrderPage } from './read-orders';
import { orders, paymentStates } from './schema';
import { asStaffSeeThem, ifPrivileged, listedOrder, readStaffOrder, staffOrder } from './staff-order-view';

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

export const listOrders = defineOperation({
  name: 'listOrders',
  summary: "List this store's orders",
  route: 'GET /admin/orders',
  access: { panel: 'orders', right: 'read' },
  input: listInput.extend({
    sort: z.enum(['createdAt', 'total']).default('createdAt'),
    customerId: id.optional(),
    status: slug.optional(),
    paymentStatus: z.enum(paymentStates).optional(),
    needs: z.enum(['attention', 'shipping', 'refund']).optional().describe('What is waiting for staff'),
    ...dayRange,
  }),
  output: pageOf(listedOrder),
  async run(context, { q, customerId, status, paymentStatus, needs, from, to, sort, direction = 'desc', ...paging }) {
    const waitingFor = {
      attention: isNotNull(orders.attention),
      shipping: and(eq(orders.stage, 'open'), isNotNull(orders.shippingAddress)),
      refund: sql`${orders.paid} - ${orders.refunded} > ${orders.total} - ${orders.credited}`,
    };
    const where = and(
      q ? matching(context, q) : undefined,
      customerId ? eq(orders.customerId, customerId) : undefined,
      status ? eq(orders.status, status) : undefined,
      paymentStatus && eq(orders.paymentStatus, paymentStatus),
      needs && waitingFor[needs],
      isWithinDays(orders.createdAt, { from, to }, context.store.timeZone),
    );
    const sorts = { createdAt: orders.createdAt, total: inOwnCurrency(orders.total) };
    const page = await readOrderPage(context.db, where, paging, inDirection(sorts[sort], direction));
    return { ...page, items: await asStaffSeeThem(context, page.items) };
  },
});

export const getOrder = defineOperation({
  name: 'getOrder',
  summary: 'Read an order by its number or its id',
  route: 'GET /admin/orders/{number}',
  access: { panel: 'orders', right: 'read' },
  input: namedOrder,
  output: staffOrder,
  run: readStaffOrder,
});
