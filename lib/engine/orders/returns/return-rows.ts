import type { SQL } from 'drizzle-orm';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { orderLines, orders } from '@/lib/engine/orders/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { sumOf } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { returnLines, returnStatuses, returns } from './schema';

export const returnView = z.object({
  id,
  orderId: id,
  rma: z.string(),
  status: z.enum(returnStatuses),
  reason: z.string(),
  restocked: z.boolean(),
  currency: z.string().describe("Its order's"),
  refund: z.int().describe('What its units were sold for, with their tax. No money moves until staff refund it.'),
  tax: z.int(),
  lines: z.array(z.object({ lineId: id, name: z.string(), quantity: z.int(), refund: z.int(), tax: z.int() })),
  createdAt: instant,
});

export type ReturnView = z.output<typeof returnView>;

export async function viewReturns(db: Db, rows: (typeof returns.$inferSelect)[]): Promise<ReturnView[]> {
  if (rows.length === 0) return [];
  const { returnId, lineId, quantity, refund, tax } = returnLines;
  const all = await db
    .select({ returnId, currency: orders.currency, line: { lineId, name: orderLines.name, quantity, refund, tax } })
    .from(returnLines)
    .innerJoin(orderLines, eq(orderLines.id, lineId))
    .innerJoin(orders, eq(orders.id, orderLines.orderId))
    .where(
      isAnyOf(
        returnId,
        rows.map(({ id }) => id),
      ),
    )
    .orderBy(orderLines.position);
  return rows.map(({ storeId: _, createdAt, ...row }) => {
    const own = all.filter((entry) => entry.returnId === row.id);
    const lines = own.map(({ line }) => line);
    return {
      ...row,
      currency: found(own[0]).currency,
      refund: sumOf(lines.map((line) => line.refund)),
      tax: sumOf(lines.map((line) => line.tax)),
      lines,
      createdAt: createdAt.toISOString(),
    };
  });
}

export async function readReturns(db: Db, where: SQL | undefined): Promise<ReturnView[]> {
  return viewReturns(db, await db.select().from(returns).where(where).orderBy(returns.createdAt, returns.rma));
}

export const readReturn = async (db: Db, where: SQL): Promise<ReturnView> => found((await readReturns(db, where))[0]);

/** Counts a return's units on their order lines, or with -1 takes them off again. */
export async function countAsReturned(db: Db, returnId: string, sign: 1 | -1): Promise<void> {
  await db.execute(sql`
    update order_lines set returned = returned + ${sign}::int * r.quantity
    from return_lines r where r.return_id = ${returnId} and r.line_id = order_lines.id`);
}

/** Declines a return, so that its units can be returned again. */
export async function releaseReturn(db: Db, { id }: ReturnView): Promise<void> {
  await db.update(returns).set({ status: 'declined' }).where(eq(returns.id, id));
  await countAsReturned(db, id, -1);
}

/** Until when a shopper may ask for a return, or null if they may not now. */
export function returnDeadline({ store, now }: StoreContext, { shippedAt, stage, importedAs }: OrderRow): Date | null {
  if (!shippedAt || importedAs || stage === 'cancelled' || store.returnDays === 0) return null;
  const deadline = new Date(shippedAt.getTime() + store.returnDays * 86_400_000);
  return deadline > now ? deadline : null;
}
