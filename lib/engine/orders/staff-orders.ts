import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import { holdsPrivilege } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { inDirection, listInput, pageOf } from '@/lib/platform/operations/paging';
import { readOrderPage } from './read-orders';
import { orders } from './schema';
import { asStaffSeeThem, readStaffOrder, staffOrder } from './staff-order-view';

const searchable = sql`concat_ws(' ', ${orders.email},
  ${orders.shippingAddress} ->> 'firstName', ${orders.shippingAddress} ->> 'lastName')`;

export const listOrders = defineOperation({
  name: 'listOrders',
  summary: "List this store's orders",
  route: 'GET /admin/orders',
  access: { panel: 'orders', right: 'read' },
  input: listInput.extend({ sort: z.enum(['createdAt', 'total']).default('createdAt'), customerId: id.optional() }),
  output: pageOf(staffOrder),
  async run(context, { q, customerId, sort, direction = 'desc', ...paging }) {
    const number = holdsPrivilege(context.actor, 'seeOrderNumber', context.store)
      ? sql`'#' || ${orders.number}`
      : sql`''`;
    const where = and(
      q ? contains(sql`${number} || ' ' || ${searchable}`, q) : undefined,
      customerId ? eq(orders.customerId, customerId) : undefined,
    );
    const page = await readOrderPage(context.db, where, paging, inDirection(orders[sort], direction));
    return { ...page, items: await asStaffSeeThem(context, page.items) };
  },
});

export const getOrder = defineOperation({
  name: 'getOrder',
  summary: 'Read an order by its number or its id',
  route: 'GET /admin/orders/{number}',
  access: { panel: 'orders', right: 'read' },
  input: z.object({ number: requiredText(50) }),
  output: staffOrder,
  run: readStaffOrder,
});
