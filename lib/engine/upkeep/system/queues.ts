import { isNotNull } from 'drizzle-orm';
import { stores } from '@/lib/engine/tenancy/schema';
import type { Db } from '@/lib/platform/db/handles';
import type { Database } from '@/lib/platform/db/scopes';

/** No store can have this slug. */
export const MAIN_QUEUE = 'mall';

/** Each database has a queue of its own. */
export interface Queue {
  /** `mall`, or the slug of the store whose own database it is in. */
  queue: string;
  storeName: string | null;
  database: Database;
}

export async function readQueues(db: Db): Promise<Queue[]> {
  const own = await db
    .select({ queue: stores.slug, storeName: stores.name, database: stores.database })
    .from(stores)
    .where(isNotNull(stores.database))
    .orderBy(stores.slug);
  return [{ queue: MAIN_QUEUE, storeName: null, database: null }, ...own];
}
