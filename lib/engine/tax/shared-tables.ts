import { requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';

/** Classes, areas and rates belong to the pool, so in a shared one an edit changes what siblings charge. */
export function requireRightToTaxTables({ actor, store }: StoreContext): void {
  if (store.sharesCustomers) requirePrivilege(actor, 'editSharedTax', store);
}
