import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { inDirection, listInput, pageOf } from '@/lib/platform/operations/paging';
import { orderView } from './order-view';
import { readOrder, readOrderPage } from './read-orders';
import { orders } from './schema';

const searchable = sql`concat_ws(' ', '#' || ${orders.number}, ${orders.email},
  ${orders.shippingAddress} ->> 'firstName', ${orders.shippingAddress} ->> 'lastName')`;

export const listOrders = defineOperation({
  name: 'listOrders',
  summary: "List this store's orders",
  route: 'GET /admin/orders',
  access: { panel: 'orders', right: 'read' },
  input: listInput.extend({ sort: z.enum(['createdAt', 'total']).default('createdAt'), customerId: id.optional() }),
  output: pageOf(orderView),
  run({ db }, { q, customerId, sort, direction = 'desc', ...paging }) {
    const where = and(
      q ? contains(searchable, q) : undefined,
      customerId ? eq(orders.customerId, customerId) : undefined,
    );
    return readOrderPage(db, where, paging, inDirection(orders[sort], direction));
  },
});

export const getOrder = defineOperation({
  name: 'getOrder',
  summary: 'Read an order by its number',
  route: 'GET /admin/orders/{number}',
  access: { panel: 'orders', right: 'read' },
  input: z.object({ number: requiredText(50) }),
  output: orderView,
  run: ({ db }, { number }) => readOrder(db, eq(orders.number, number)),
});
