import { and, eq } from 'drizzle-orm';
import { ownDatabases } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import { visitDatabases } from '@/lib/platform/db/visit';
import { runLater } from '@/lib/platform/jobs/enqueue';
import type { Operation } from '@/lib/platform/operations/define';

export async function inEveryDatabase<Row>(visit: (db: Db) => Promise<Row[]>): Promise<Row[]> {
  const databases = [null, ...(await ownDatabases())].map((database) => ({ database }));
  return (await visitDatabases(databases, visit)).rows;
}

/** One query a database finds the stores that have work, so a store without any costs nothing. Closed ones wait. */
export async function queueForStores(
  job: Operation,
  withWork: (db: Db) => Promise<{ storeId: string }[]>,
): Promise<void> {
  await inEveryDatabase(async (db) => {
    const ids = (await withWork(db)).map(({ storeId }) => storeId);
    if (ids.length === 0) return [];
    const open = await mallDb()
      .select({ id: stores.id })
      .from(stores)
      .where(and(isAnyOf(stores.id, ids), eq(stores.status, 'active')));
    for (const { id } of open) await runLater(db, id, job, [{}]);
    return [];
  });
}
