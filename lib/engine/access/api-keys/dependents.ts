// What becomes of keys when their role or their store goes.

import { eq } from 'drizzle-orm';
import { stores } from '@/lib/engine/tenancy/schema';
import type { Db } from '@/lib/platform/db/handles';
import { Problem } from '@/lib/platform/operations/problem';
import { apiKeys } from './schema';

const STORES_NAMED = 5;

/** Deleting the role would break a merchant's integration unseen. */
export async function requireNoKeysWith(db: Db, role: string): Promise<void> {
  const using = await db
    .selectDistinct({ name: stores.name })
    .from(apiKeys)
    .innerJoin(stores, eq(stores.id, apiKeys.storeId))
    .where(eq(apiKeys.role, role))
    .orderBy(stores.name)
    .limit(STORES_NAMED);
  if (using.length === 0) return;
  const values = { stores: using.map(({ name }) => name).join(', ') };
  throw new Problem('role_in_use', { reason: 'refusals.roleHasKeys', values });
}

/** A deleted store can be brought back, and keys that everyone has forgotten by then must not come with it. */
export async function revokeKeysOf(db: Db, storeId: string): Promise<void> {
  await db.delete(apiKeys).where(eq(apiKeys.storeId, storeId));
}
