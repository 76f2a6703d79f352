import { and, eq } from 'drizzle-orm';
import { visitEveryDatabase } from '@/lib/engine/tenancy/every-database';
import { stores } from '@/lib/engine/tenancy/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import { runLater } from '@/lib/platform/jobs/enqueue';
import type { Operation } from '@/lib/platform/operations/define';

/** One query a database finds the stores that have work, so a store without any costs nothing. Closed ones wait. */
export async function queueForStores(
  job: Operation,
  withWork: (db: Db) => Promise<{ storeId: string }[]>,
  lane?: string,
): Promise<void> {
  await visitEveryDatabase(async (db) => {
    const ids = (await withWork(db)).map(({ storeId }) => storeId);
    if (ids.length === 0) return [];
    const open = await mallDb()
      .select({ id: stores.id })
      .from(stores)
      .where(and(isAnyOf(stores.id, ids), eq(stores.status, 'active')));
    for (const { id } of open) await runLater(db, id, job, [{}], lane);
    return [];
  });
}
