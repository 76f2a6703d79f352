import { requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';

/** A group can have a price list and an exemption from tax at each store of the pool, so who is in it decides what siblings charge. */
export function requireRightToRegroup({ actor, store }: StoreContext): void {
  if (store.sharesCustomers) requirePrivilege(actor, 'editSharedGroups', store);
}
