import { requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { siblingsReached } from './sibling-listings';

/** For an edit that reaches every store that sells the product, by itself or in a bundle. */
export async function requireSharedEdit({ db, actor, store }: StoreContext, productId: string): Promise<void> {
  if ((await siblingsReached(db, [productId])).size > 0) requirePrivilege(actor, 'editSharedProducts', store);
}
