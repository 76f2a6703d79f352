import { eq, sql } from 'drizzle-orm';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { Problem } from '@/lib/platform/operations/problem';
import { orderCounters, orders } from './schema';

const FIRST_ORDER_NUMBER = 1001;

/** Staff may have given an order a number that the counter has yet to reach. */
export async function nextOrderNumber(db: Db): Promise<string> {
  for (;;) {
    const counters = await db
      .insert(orderCounters)
      .values({ lastNumber: FIRST_ORDER_NUMBER })
      .onConflictDoUpdate({ target: orderCounters.storeId, set: { lastNumber: sql`${orderCounters.lastNumber} + 1` } })
      .returning();
    const number = String(onlyRow(counters).lastNumber);
    if ((await db.$count(orders, eq(orders.number, number))) === 0) return number;
  }
}

export async function requireFreeNumber(db: Db, number: string): Promise<void> {
  // A checkout that is about to take this number holds the counter.
  await db.select().from(orderCounters).for('update');
  if ((await db.$count(orders, eq(orders.number, number))) > 0) {
    throw new Problem('taken', { field: 'newNumber', values: { value: number } });
  }
}
