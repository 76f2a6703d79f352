import { requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { siblingListings } from './sibling-listings';

/** For an edit that reaches every store that lists the product. */
export async function requireSharedEdit({ db, actor, store }: StoreContext, productId: string): Promise<void> {
  if ((await siblingListings(db, [productId])).size > 0) requirePrivilege(actor, 'editSharedProducts', store);
}
