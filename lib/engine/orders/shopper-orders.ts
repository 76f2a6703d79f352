import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { isOpenTo } from '@/lib/engine/customers/ownership';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput } from '@/lib/platform/operations/paging';
import { orderView } from './order-view';
import { readOrder, readOrderPage } from './read-orders';
import { orders } from './schema';

export const listMyOrders = defineOperation({
  name: 'listMyOrders',
  summary: "List the signed-in customer's orders in this store, newest first",
  route: 'GET /me/orders',
  access: 'customer',
  input: pagingInput,
  output: pageOf(orderView),
  run: ({ db, actor }, paging) => readOrderPage(db, eq(orders.customerId, signedIn(actor, 'customer').id), paging),
});

export const getMyOrder = defineOperation({
  name: 'getMyOrder',
  summary: "Read one's own order by its unguessable id",
  route: 'GET /orders/{id}',
  access: 'public',
  input: z.object({ id }),
  output: orderView,
  run: ({ db, actor }, { id }) => readOrder(db, and(eq(orders.id, id), isOpenTo(actor, orders.customerId))),
});
