import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { recordEdits } from '@/lib/engine/catalog/edits/conflicts';
import { matchesFilter, productFilter } from '@/lib/engine/catalog/product-filter';
import { listings, products } from '@/lib/engine/catalog/schema';
import { chosenProducts, isChosen } from '@/lib/engine/catalog/write-listings';
import { columnInLanguage } from '@/lib/platform/db/columns';
import { planForBulkWrite } from '@/lib/platform/db/statistics';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';

export const selection = z.object({
  products: chosenProducts.describe('Slugs, or `all`'),
  // Strict, since a misspelt filter would widen the change to every product.
  filter: z
    .strictObject(productFilter.shape, 'unknownField')
    .default({})
    .describe('Narrows them, as in the list of products'),
});
export type Selection = z.input<typeof selection>;

export const bulkOutcome = z.object({ matched: z.int(), changed: z.int() });

export interface Selected {
  id: string;
  slug: string;
  name: string;
}

/** To `change` them is to lock them as a single edit does, so that neither undoes the other. */
export async function selectProducts(
  { db, language }: StoreContext,
  { products: wanted, filter }: z.output<typeof selection>,
  purpose: 'look' | 'change',
): Promise<Selected[]> {
  const query = db
    .select({ id: products.id, slug: products.slug, name: columnInLanguage(products.name, language) })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .where(and(isChosen(wanted), matchesFilter(filter, language)))
    .orderBy(products.id);
  const rows = await (purpose === 'change' ? query.for('no key update', { of: products }) : query);
  const present = new Set(rows.map(({ slug }) => slug));
  const isNarrowed = wanted === 'all' || Object.keys(filter).length > 0;
  const slug = isNarrowed ? undefined : wanted.find((named) => !present.has(named));
  if (slug) throw new Problem('not_found', { field: 'products', reason: 'refusals.unknownProduct', values: { slug } });
  return rows;
}

/** The end of every bulk change. Answers how many products it changed. */
export async function finishChange(context: StoreContext, productIds: string[]): Promise<number> {
  const changed = [...new Set(productIds)];
  await planForBulkWrite(context.db);
  await recordEdits(context, changed, 'here');
  context.invalidate(`store:${context.store.id}`);
  return changed.length;
}
