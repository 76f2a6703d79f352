import { isNotNull } from 'drizzle-orm';
import { stores } from '@/lib/engine/tenancy/schema';
import { causeOf } from '@/lib/engine/transfer/backup/faults';
import type { JobContext } from '@/lib/engine/upkeep/schedules/define-job';
import { isDatabaseUp } from '@/lib/platform/db/connections';
import { type Db, mallDb } from '@/lib/platform/db/handles';

/**
 * One database after another, however long each takes. A store's own that fails becomes a warning and the answer false,
 * unless it is gone with its deleted store.
 */
export async function inEveryDatabase(context: JobContext<'mall'>, work: (db: Db) => Promise<void>): Promise<boolean> {
  await work(mallDb());
  let isWhole = true;
  for (const { name, status, database } of await context.db.select().from(stores).where(isNotNull(stores.database))) {
    context.signal.throwIfAborted();
    try {
      if (status !== 'deleted' || (await isDatabaseUp(database))) await work(mallDb(database));
    } catch (error) {
      isWhole = false;
      await context.warn('jobLog.storePassedOver', { store: name, cause: causeOf(error) });
    }
  }
  return isWhole;
}
