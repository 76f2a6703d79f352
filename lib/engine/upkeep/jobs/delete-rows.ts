import { type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { JobContext } from '@/lib/engine/upkeep/schedules/define-job';
import type { Db } from '@/lib/platform/db/handles';

const ROWS_PER_BATCH = 5000;

/** A store's job deletes in steps behind its walls. Given a `db`, it deletes whatever that reaches. */
export type Deleter = Pick<JobContext, 'step' | 'signal'> | { db: Db; signal: AbortSignal };

/** In batches that commit by themselves, so that years of rows hold no long lock. It answers with their number. */
export async function deleteRows(deleter: Deleter, table: PgTable, where: SQL | undefined): Promise<number> {
  const deleteBatch = async (db: Db): Promise<number> => {
    const batch = sql`array(select ctid from ${table} where ${where} limit ${ROWS_PER_BATCH} for update skip locked)`;
    return (await db.delete(table).where(sql`ctid = any(${batch})`)).count;
  };
  let total = 0;
  for (let count = ROWS_PER_BATCH; count === ROWS_PER_BATCH; total += count) {
    deleter.signal.throwIfAborted();
    count = await ('step' in deleter ? deleter.step(({ db }) => deleteBatch(db)) : deleteBatch(deleter.db));
  }
  return total;
}

/** For a mall's job, and for a store's that must reach what requests may not delete. */
export const through = (db: Db, { signal }: { signal: AbortSignal }): Deleter => ({ db, signal });
