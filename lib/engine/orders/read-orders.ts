import type { SQL } from 'drizzle-orm';
import { desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { Page, Paging } from '@/lib/platform/operations/paging';
import { offsetOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { documentLabel, readDocumentLabels } from './documents/read-documents';
import { historyEntry, readHistory } from './history';
import type { OrderRow } from './order-rows';
import { readLines } from './order-rows';
import type { OrderView, OwnOrder } from './order-view';
import { toOrderView } from './order-view';
import { readReturns, returnView } from './returns/return-rows';
import { returns } from './returns/schema';
import { orders } from './schema';
import { readStatuses } from './statuses';

export async function viewOrders(context: StoreContext, rows: OrderRow[]): Promise<OrderView[]> {
  if (rows.length === 0) return [];
  const [lines, statuses] = await Promise.all([
    readLines(
      context.db,
      rows.map(({ id }) => id),
    ),
    readStatuses(context),
  ]);
  return rows.map((order) =>
    toOrderView(
      context,
      order,
      lines.filter(({ orderId }) => orderId === order.id),
      statuses,
    ),
  );
}

export async function viewOwnOrders(context: StoreContext, rows: OrderRow[]): Promise<OwnOrder[]> {
  return (await viewOrders(context, rows)).map((view, at) => ({ ...view, key: found(rows[at]).key }));
}

export const viewOwnOrder = async (context: StoreContext, order: OrderRow): Promise<OwnOrder> =>
  onlyRow(await viewOwnOrders(context, [order]));

export async function readOrderPage(
  db: Db,
  where: SQL | undefined,
  paging: Paging,
  orderBy: SQL = desc(orders.createdAt),
  knownTotal?: number,
): Promise<Page<OrderRow>> {
  if (knownTotal === 0) return toPage([], 0, paging);
  const [rows, total] = await Promise.all([
    db
      .select()
      .from(orders)
      .where(where)
      .orderBy(orderBy, desc(orders.number))
      .limit(paging.limit)
      .offset(offsetOf(paging)),
    knownTotal ?? db.$count(orders, where),
  ]);
  return toPage(rows, total, paging);
}

/** What an order's own page shows, and a list does not. */
export const orderRecords = z.object({
  history: z.array(historyEntry),
  documents: z.array(documentLabel),
  returns: z.array(returnView),
});

export async function readRecords(context: StoreContext, order: OrderRow): Promise<z.output<typeof orderRecords>> {
  const { db } = context;
  const [history, documents, sentBack] = await Promise.all([
    readHistory(context, order),
    readDocumentLabels(db, order),
    readReturns(db, eq(returns.orderId, order.id)),
  ]);
  return { history, documents, returns: sentBack };
}
