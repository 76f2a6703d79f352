import { eq } from 'drizzle-orm';
import { products, variants } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { nameWithOptions } from './parts';
import { bundleParts } from './schema';

/** The name of a bundle that has one of these variants as a part. */
export async function bundleHolding({ db, language }: StoreContext, variantIds: string[]): Promise<string | undefined> {
  const [bundle] = await db
    .select({ name: products.name, optionValues: variants.optionValues })
    .from(bundleParts)
    .innerJoin(variants, eq(variants.id, bundleParts.bundleId))
    .innerJoin(products, eq(products.id, bundleParts.productId))
    .where(isAnyOf(bundleParts.partId, variantIds))
    .orderBy(products.slug, variants.position)
    .limit(1);
  return bundle && nameWithOptions(bundle.name, bundle.optionValues, language);
}

/** Before deleting variants that the caller has locked. Bundles among them go too, and so do not stand in the way. */
export async function releaseFromBundles(context: StoreContext, variantIds: string[]): Promise<void> {
  await context.db.delete(bundleParts).where(isAnyOf(bundleParts.bundleId, variantIds));
  const bundle = await bundleHolding(context, variantIds);
  if (bundle !== undefined) throw new Problem('in_use', { reason: 'refusals.partOfBundle', values: { bundle } });
}
