import { getTableColumns, sql } from 'drizzle-orm';
import { matchesOrderFilter, orderFilter } from '@/lib/engine/orders/order-filter';
import { type OrderLineRow, readLines } from '@/lib/engine/orders/order-rows';
import { inOwnCurrency } from '@/lib/engine/orders/own-currency';
import { orders } from '@/lib/engine/orders/schema';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { readStatuses, statusOf } from '@/lib/engine/orders/statuses';
import { isAnyOf } from '@/lib/platform/db/columns';
import { fileStream } from '@/lib/platform/files/stream';
import { holdsPrivilege } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { exportFile, exportFormat, onWallClock, requireReading } from './export-file';
import { type OrderLine, orderColumns } from './order-columns';
import { inOrderOf, selectPages } from './selection';

export const orderReaders = [listOrders];

export const exportOrders = defineOperation({
  name: 'exportOrders',
  summary: "Download orders as CSV or xlsx, oldest first, with a row for each line and an order's totals on its first",
  route: 'GET /admin/exports/orders',
  access: { panel: 'exports', right: 'read' },
  audit: 'always',
  input: orderFilter.extend({ format: exportFormat }),
  output: fileStream,
  async run(context, { format, ...filter }) {
    requireReading(context, orderReaders);
    const { db, actor, store } = context;
    const columns = orderColumns(store).filter(({ needs }) => !needs || holdsPrivilege(actor, needs, store));
    return exportFile(context, format, {
      title: 'Orders',
      headings: columns,
      pages: await selectPages(db, {
        id: orders.id,
        from: sql`${orders}`,
        where: matchesOrderFilter(context, filter),
        orderBy: sql`${orders.createdAt}, ${orders.number}`,
        weight: sql`3`,
      }),
      readRows: async (ids) =>
        (await readOrderLines(context, ids)).map((line) => columns.map(({ cell }) => cell(line))),
    });
  },
});

async function readOrderLines(context: StoreContext, ids: string[]): Promise<OrderLine[]> {
  const { db, store } = context;
  const rows = await db
    .select({
      ...getTableColumns(orders),
      // Each order has a copy of them, and they can be long.
      acceptedTerms: sql<null>`null`,
      placedOnClock: onWallClock(orders.createdAt, store.timeZone),
      shippedOnClock: onWallClock(orders.shippedAt, store.timeZone),
      ownTotal: inOwnCurrency(orders.total).mapWith(Number),
    })
    .from(orders)
    .where(isAnyOf(orders.id, ids));
  const statuses = await readStatuses(context);
  const linesByOrder = new Map<string, OrderLineRow[]>(rows.map(({ id }) => [id, []]));
  for (const line of await readLines(db, ids)) linesByOrder.get(line.orderId)?.push(line);

  return inOrderOf(ids, rows).flatMap((row) => {
    const order = { ...row, statusName: statusOf(statuses, row.status).name };
    const [first, ...others] = linesByOrder.get(row.id) ?? [];
    return [first, ...others].map((line, at) => ({
      ...{ order, line, ownCurrency: store.currency },
      isFirst: at === 0,
      number: at + 1,
    }));
  });
}
