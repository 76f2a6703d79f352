import { desc, type SQLWrapper } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf } from '@/lib/platform/db/columns';
import { searchForPage } from '@/lib/platform/db/search-for-page';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import {
  inDirection,
  listInput,
  offsetOf,
  type Page,
  type Paging,
  pageOf,
  toPage,
} from '@/lib/platform/operations/paging';
import { matchesOrderFilter, orderFilter } from './order-filter';
import { namedOrder, type OrderRow } from './order-rows';
import { inOwnCurrency } from './own-currency';
import { readOrderPage } from './read-orders';
import { orders } from './schema';
import { asStaffSeeThem, listedOrder, readStaffOrder, staffOrder } from './staff-order-view';
import { talliedOrders } from './tallies/count-orders';

async function readStaffPage(
  context: StoreContext,
  input: z.output<typeof orderFilter> & Paging,
  key: SQLWrapper,
  direction: 'asc' | 'desc',
): Promise<Page<OrderRow>> {
  const { db } = context;
  const where = matchesOrderFilter(context, input);
  if (!input.q) return readOrderPage(db, where, input, inDirection(key, direction), await talliedOrders(db, input));
  const { ids, total } = await searchForPage(db, orders, {
    ...{ where, limit: input.limit, offset: offsetOf(input) },
    orderBy: [
      [key, direction],
      [orders.number, 'desc'],
    ],
  });
  const rows = await db
    .select()
    .from(orders)
    .where(isAnyOf(orders.id, ids))
    .orderBy(inDirection(key, direction), desc(orders.number));
  return toPage(rows, total, input);
}

export const listOrders = defineOperation({
  name: 'listOrders',
  summary: "List this store's orders",
  route: 'GET /admin/orders',
  access: { panel: 'orders', right: 'read' },
  input: listInput.extend({ sort: z.enum(['createdAt', 'total']).default('createdAt'), ...orderFilter.shape }),
  output: pageOf(listedOrder),
  async run(context, { sort, direction = 'desc', ...input }) {
    const sorts = { createdAt: orders.createdAt, total: inOwnCurrency(orders.total) };
    const page = await readStaffPage(context, input, sorts[sort], direction);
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
