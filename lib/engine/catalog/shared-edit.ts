import { eq } from 'drizzle-orm';
import { requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { bundleParts } from './bundles/schema';
import { variants } from './schema';
import { siblingListings } from './sibling-listings';

/** For an edit that reaches every store that sells the product, by itself or in a bundle. */
export async function requireSharedEdit({ db, actor, store }: StoreContext, productId: string): Promise<void> {
  const bundles = await db
    .selectDistinct({ id: bundleParts.productId })
    .from(bundleParts)
    .innerJoin(variants, eq(variants.id, bundleParts.partId))
    .where(eq(variants.productId, productId));
  const siblings = await siblingListings(db, [productId, ...bundles.map(({ id }) => id)]);
  if (siblings.size > 0) requirePrivilege(actor, 'editSharedProducts', store);
}
