import { desc, type SQL } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { offsetOf, type Page, type Paging, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { type OrderView, toOrderView } from './order-view';
import { orderLines, orders } from './schema';

async function withLines(db: Db, rows: (typeof orders.$inferSelect)[]): Promise<OrderView[]> {
  if (rows.length === 0) return [];
  const ids = rows.map((order) => order.id);
  const lines = await db.select().from(orderLines).where(isAnyOf(orderLines.orderId, ids)).orderBy(orderLines.position);
  return rows.map((order) =>
    toOrderView(
      order,
      lines.filter((line) => line.orderId === order.id),
    ),
  );
}

export async function readOrder(db: Db, where: SQL | undefined): Promise<OrderView> {
  const [order] = await withLines(db, await db.select().from(orders).where(where));
  return found(order);
}

export async function readOrderPage(
  db: Db,
  where: SQL | undefined,
  paging: Paging,
  orderBy: SQL = desc(orders.createdAt),
): Promise<Page<OrderView>> {
  const [rows, total] = await Promise.all([
    db
      .select()
      .from(orders)
      .where(where)
      .orderBy(orderBy, desc(orders.number))
      .limit(paging.limit)
      .offset(offsetOf(paging)),
    db.$count(orders, where),
  ]);
  return toPage(await withLines(db, rows), total, paging);
}
