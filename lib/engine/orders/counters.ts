import { eq, sql } from 'drizzle-orm';
import { counterReader, formatNumber } from '@/lib/engine/tenancy/number-format';
import { onlyRow } from '@/lib/platform/db/columns';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { counters, orders } from './schema';

type CounterKind = (typeof counters.$inferSelect)['kind'];

const FIRST: Record<CounterKind, number> = { order: 1001, return: 1001, invoice: 1, 'credit-note': 1 };

/** A larger number is more likely a date or a code than a count, and the counter has to stay a 32-bit integer. */
const LARGEST_PASSED = 1_000_000_000;

const raiseCounter = compiled((db, { kind, first }: Given<{ kind: CounterKind; first: number }>) =>
  db
    .insert(counters)
    .values({ kind, lastNumber: first })
    .onConflictDoUpdate({
      target: [counters.storeId, counters.kind],
      set: { lastNumber: sql`${counters.lastNumber} + 1` },
    })
    .returning(),
);

export async function countOn(db: Db, kind: CounterKind): Promise<number> {
  return onlyRow(await raiseCounter(db, { kind, first: FIRST[kind] })).lastNumber;
}

/** Staff may have given an order a number that the counter has yet to reach. */
export async function nextOrderNumber({ db, store, now }: StoreContext): Promise<string> {
  for (;;) {
    const number = formatNumber(store.orderNumberFormat, await countOn(db, 'order'), now, store.timeZone);
    if ((await db.$count(orders, eq(orders.number, number))) === 0) return number;
  }
}

/** Moves the count of orders past those of these numbers that it could reach. Checkouts then wait for the caller's commit. */
export async function countPast({ db, store }: StoreContext, numbers: string[]): Promise<void> {
  const counterIn = counterReader(store.orderNumberFormat);
  const lastNumber = Math.max(FIRST.order - 1, ...numbers.map(counterIn).filter((count) => count < LARGEST_PASSED));
  await db
    .insert(counters)
    .values({ kind: 'order', lastNumber })
    .onConflictDoUpdate({
      target: [counters.storeId, counters.kind],
      set: { lastNumber: sql`greatest(${counters.lastNumber}, excluded.last_number)` },
    });
}

export async function isNumberFree(db: Db, number: string): Promise<boolean> {
  // A checkout that is about to take this number holds the counter.
  await db.select().from(counters).where(eq(counters.kind, 'order')).for('update');
  return (await db.$count(orders, eq(orders.number, number))) === 0;
}

export async function requireFreeNumber(db: Db, number: string): Promise<void> {
  if (!(await isNumberFree(db, number))) throw new Problem('taken', { field: 'newNumber', values: { value: number } });
}
