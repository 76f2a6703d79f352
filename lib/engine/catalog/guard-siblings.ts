import { type SQL, sql } from 'drizzle-orm';
import { holdsPrivilege, requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { siblingsReached } from './sibling-listings';

/**
 * For a change that shows on several products, such as their manufacturer's name. It needs the privilege if a sibling
 * sells one of them, and drops the pages of the whole catalogue. `productIds` is a select.
 */
export async function beginSharedChange(
  { db, actor, store, invalidate }: StoreContext,
  productIds: SQL,
): Promise<void> {
  invalidate(`catalog:${store.catalogId}`);
  if (holdsPrivilege(actor, 'editSharedProducts', store)) return;
  const changed = await db.execute<{ id: string }>(sql`select id from (${productIds}) changed (id)`);
  const reached = await siblingsReached(
    db,
    changed.map(({ id }) => id),
  );
  if (reached.size > 0) requirePrivilege(actor, 'editSharedProducts', store);
}
