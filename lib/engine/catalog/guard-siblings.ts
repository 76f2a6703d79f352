import { type SQL, sql } from 'drizzle-orm';
import { holdsPrivilege, requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';

/**
 * For a change that shows on several products, such as their manufacturer's name. It needs the privilege if a sibling
 * lists one of them, and drops the pages of the whole catalogue. `productIds` is a select.
 */
export async function beginSharedChange(
  { db, actor, store, invalidate }: StoreContext,
  productIds: SQL,
): Promise<void> {
  invalidate(`catalog:${store.catalogId}`);
  if (holdsPrivilege(actor, 'editSharedProducts', store)) return;
  const reached = await db.execute(sql`select 1 from sibling_listings(array(${productIds})) limit 1`);
  if (reached.length > 0) requirePrivilege(actor, 'editSharedProducts', store);
}
