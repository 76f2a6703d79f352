import { z } from 'zod';
import { defineOperation } from '@/lib/platform/operations/define';
import { inDirection, listInput, pageOf } from '@/lib/platform/operations/paging';
import { matchesOrderFilter, orderFilter } from './order-filter';
import { namedOrder } from './order-rows';
import { inOwnCurrency } from './own-currency';
import { readOrderPage } from './read-orders';
import { orders } from './schema';
import { asStaffSeeThem, listedOrder, readStaffOrder, staffOrder } from './staff-order-view';

export const listOrders = defineOperation({
  name: 'listOrders',
  summary: "List this store's orders",
  route: 'GET /admin/orders',
  access: { panel: 'orders', right: 'read' },
  input: listInput.extend({ sort: z.enum(['createdAt', 'total']).default('createdAt'), ...orderFilter.shape }),
  output: pageOf(listedOrder),
  async run(context, { sort, direction = 'desc', ...input }) {
    const sorts = { createdAt: orders.createdAt, total: inOwnCurrency(orders.total) };
    const where = matchesOrderFilter(context, input);
    const page = await readOrderPage(context.db, where, input, inDirection(sorts[sort], direction));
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
