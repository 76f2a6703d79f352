import { sql } from 'drizzle-orm';
import { lockCategories } from '@/lib/engine/catalog/save-category';
import { categories, listingPrices, listings, productImages, products, variants } from '@/lib/engine/catalog/schema';
import { siblingListings, siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import { lockVariants, type VariantRow } from '@/lib/engine/catalog/stock';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';

export type StoredVariant = VariantRow & { listed?: typeof listingPrices.$inferSelect };
export type StoredImage = typeof productImages.$inferSelect;
export type StoredCategory = typeof categories.$inferSelect;

type ProductRow = typeof products.$inferSelect;

export interface StoredProduct extends ProductRow {
  /** Undefined when this store does not list the product. */
  published: boolean | undefined;
  /** Whether another store lists it. */
  isShared: boolean;
  /** Whether another store sells it, by itself or in a bundle. */
  reachesSiblings: boolean;
  variants: StoredVariant[];
  images: StoredImage[];
}

export interface Stored {
  bySlug: Map<string, StoredProduct>;
  categories: StoredCategory[];
}

/** Two imports into one catalogue take turns. */
export async function awaitTurn({ db, store }: StoreContext): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`import ${store.catalogId}`}))`);
}

/**
 * What the catalogue holds under these slugs. Each query reads one table: the planner knows nothing of rows that an
 * import has just made, and may join them pair by pair.
 */
export async function readStored(context: StoreContext, slugs: string[], purpose: 'look' | 'change'): Promise<Stored> {
  const { db } = context;
  const locks = purpose === 'change';
  // A plan that was cached while these tables were small would scan them once for every row.
  await db.execute(sql`set local plan_cache_mode = force_custom_plan`);
  const allCategories = await (locks ? lockCategories(context) : db.select().from(categories));

  const named = db.select().from(products).where(isAnyOf(products.slug, slugs)).orderBy(products.id);
  const found = await (locks ? named.for('no key update') : named);
  const foundIds = found.map(({ id }) => id);
  const listed = await db.select().from(listings).where(isAnyOf(listings.productId, foundIds));
  const ids = listed.map(({ productId }) => productId);
  const ofListed = isAnyOf(variants.productId, ids);
  const variantRows = await (locks ? lockVariants(db, ofListed) : db.select().from(variants).where(ofListed));
  const prices = await db.select().from(listingPrices).where(isAnyOf(listingPrices.productId, ids));
  const images = await db.select().from(productImages).where(isAnyOf(productImages.productId, ids));

  const siblings = await siblingListings(db, ids);
  const reached = await siblingsReached(db, ids);
  const published = new Map(listed.map((listing) => [listing.productId, listing.published]));
  const priceOf = new Map(prices.map((price) => [price.variantId, price]));
  const byId = new Map<string, StoredProduct>(
    found.map((product) => [
      product.id,
      {
        ...product,
        published: published.get(product.id),
        isShared: siblings.has(product.id),
        reachesSiblings: reached.has(product.id),
        variants: [],
        images: [],
      },
    ]),
  );
  for (const variant of variantRows.sort(byPosition)) {
    byId.get(variant.productId)?.variants.push({ ...variant, listed: priceOf.get(variant.id) });
  }
  for (const image of images.sort(byPosition)) byId.get(image.productId)?.images.push(image);
  return { bySlug: new Map([...byId.values()].map((product) => [product.slug, product])), categories: allCategories };
}

function byPosition(a: { position: number }, b: { position: number }): number {
  return a.position - b.position;
}
