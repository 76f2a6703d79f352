import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { FOREIGN_KEY_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { releaseFromBundles } from './bundles/guard-parts';
import { readProduct } from './read-products';
import { dropWaitingReviews } from './reviews/drop-waiting';
import { listings, products, variants } from './schema';
import { siblingListings } from './sibling-listings';
import { lockVariants } from './stock';

export type ProductRow = typeof products.$inferSelect;

/** A product of the shared catalogue that this store does not list is not this store's to change. */
export async function lockListedProduct(db: Db, slug: string): Promise<ProductRow> {
  const [row] = await db
    .select({ product: products })
    .from(products)
    .innerJoin(listings, eq(listings.productId, products.id))
    .where(eq(products.slug, slug))
    .for('no key update', { of: products });
  return found(row).product;
}

export const deleteProduct = defineOperation({
  name: 'deleteProduct',
  summary: 'Remove a product from this store, and from the catalogue unless another store lists it',
  route: 'DELETE /admin/products/{product}',
  access: { panel: 'products', right: 'delete' },
  input: z.object({ product: slug }),
  output: z.object({}),
  before: (context, { product }) => readProduct(context, product),
  async run(context, { product: slug }) {
    const { db, store, invalidate } = context;
    const { id } = await lockListedProduct(db, slug);
    const variantIds = (await lockVariants(db, eq(variants.productId, id))).map((variant) => variant.id);
    if ((await siblingListings(db, [id])).size === 0) await releaseFromBundles(context, variantIds);
    await dropWaitingReviews(db, id);
    await db.delete(listings).where(eq(listings.productId, id));
    // A sibling's listing cannot be seen from here, but its foreign key still refuses the delete.
    await unlessRefused(db, FOREIGN_KEY_VIOLATION, (attempt) => attempt.delete(products).where(eq(products.id, id)));
    invalidate(`store:${store.id}`);
    return {};
  },
});
