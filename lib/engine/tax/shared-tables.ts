import { requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';

/**
 * Classes, areas and rates belong to the pool, so in a shared one an edit changes what siblings charge. It also changes
 * the prices that exempt customers are shown, in cached pages.
 */
export function beginTaxChange({ actor, store, invalidate }: StoreContext): void {
  if (store.sharesCustomers) requirePrivilege(actor, 'editSharedTax', store);
  invalidate(`tax:${store.poolId}`);
}
