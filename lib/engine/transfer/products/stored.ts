import { sql } from 'drizzle-orm';
import { specials } from '@/lib/engine/catalog/prices/schema';
import {
  listingCategories,
  listingPrices,
  listings,
  productImages,
  products,
  variants,
} from '@/lib/engine/catalog/schema';
import { siblingListings, siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import { specifications } from '@/lib/engine/catalog/specifications/schema';
import type { SpecificationRow } from '@/lib/engine/catalog/specifications/views';
import type { VariantRow } from '@/lib/engine/catalog/stock';
import { productTags } from '@/lib/engine/catalog/tags/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ProductDraft } from './drafts';

export type StoredVariant = VariantRow & { listed?: typeof listingPrices.$inferSelect };
export type StoredImage = typeof productImages.$inferSelect;
export type StoredSpecial = typeof specials.$inferSelect;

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
  categoryIds: string[];
  tagIds: string[];
  specifications: SpecificationRow[];
  specials: StoredSpecial[];
}

/** Two imports into one catalogue take turns. */
export async function awaitTurn({ db, store }: StoreContext): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`import ${store.catalogId}`}))`);
}

/** A plan that was cached while these tables were small would scan them once for every row. */
export async function planAfresh(db: Db): Promise<void> {
  await db.execute(sql`set local plan_cache_mode = force_custom_plan`);
}

/**
 * What the catalogue holds under these drafts' slugs, as far as the drafts speak of it. Each query reads one table: the
 * planner knows nothing of rows that an import has just made, and may join them pair by pair.
 */
export async function readStored(db: Db, drafts: ProductDraft[]): Promise<Map<string, StoredProduct>> {
  await planAfresh(db);
  const slugs = drafts.map(({ slug }) => slug);
  const found = await db.select().from(products).where(isAnyOf(products.slug, slugs));
  if (found.length === 0) return new Map();
  const foundIds = found.map(({ id }) => id);
  const listed = await db.select().from(listings).where(isAnyOf(listings.productId, foundIds));
  const ids = listed.map(({ productId }) => productId);
  const published = new Map(listed.map((listing) => [listing.productId, listing.published]));
  const siblings = await siblingListings(db, ids);
  const reached = await siblingsReached(db, ids);

  const byId = new Map<string, StoredProduct>();
  for (const product of found) {
    const { id } = product;
    const reach = { published: published.get(id), isShared: siblings.has(id), reachesSiblings: reached.has(id) };
    const parts = { variants: [], images: [], categoryIds: [], tagIds: [], specifications: [], specials: [] };
    byId.set(id, { ...product, ...reach, ...parts });
  }
  await addVariants(db, ids, byId);
  await addNamedParts(db, ids, byId, drafts);
  return new Map([...byId.values()].map((product) => [product.slug, product]));
}

async function addVariants(db: Db, ids: string[], byId: Map<string, StoredProduct>): Promise<void> {
  const rows = await db.select().from(variants).where(isAnyOf(variants.productId, ids));
  const prices = await db.select().from(listingPrices).where(isAnyOf(listingPrices.productId, ids));
  const priceOf = new Map(prices.map((price) => [price.variantId, price]));
  for (const row of rows.sort(byPosition))
    byId.get(row.productId)?.variants.push({ ...row, listed: priceOf.get(row.id) });
}

async function addNamedParts(
  db: Db,
  ids: string[],
  byId: Map<string, StoredProduct>,
  drafts: ProductDraft[],
): Promise<void> {
  if (
    drafts.some(
      ({ images, variants, replaces }) => replaces?.images || images.length > 0 || variants.some(({ image }) => image),
    )
  ) {
    const rows = await db.select().from(productImages).where(isAnyOf(productImages.productId, ids));
    for (const row of rows.sort(byPosition)) byId.get(row.productId)?.images.push(row);
  }
  if (
    drafts.some(
      ({ categories, categoryIds, replaces }) => replaces?.categories || categories?.length || categoryIds?.length,
    )
  ) {
    const rows = await db.select().from(listingCategories).where(isAnyOf(listingCategories.productId, ids));
    for (const row of rows) byId.get(row.productId)?.categoryIds.push(row.categoryId);
  }
  if (drafts.some(({ tags }) => tags)) {
    const rows = await db.select().from(productTags).where(isAnyOf(productTags.productId, ids));
    for (const row of rows) byId.get(row.productId)?.tagIds.push(row.tagId);
  }
  if (drafts.some((draft) => draft.replaces?.specifications || draft.specifications?.length)) {
    const rows = await db.select().from(specifications).where(isAnyOf(specifications.productId, ids));
    for (const row of rows) byId.get(row.productId)?.specifications.push(row);
  }
  if (drafts.some((draft) => [draft, ...draft.variants].some(({ special }) => special !== undefined))) {
    const rows = await db.select().from(specials).where(isAnyOf(specials.productId, ids)).orderBy(specials.startsAt);
    for (const row of rows) byId.get(row.productId)?.specials.push(row);
  }
}

function byPosition(a: { position: number }, b: { position: number }): number {
  return a.position - b.position;
}

/** In one statement and in order of id, as checkouts lock variants: batch by batch, it would deadlock with them. */
export async function lockInOrder(
  db: Db,
  table: typeof products | typeof variants,
  productIds: string[],
): Promise<void> {
  if (productIds.length === 0) return;
  await planAfresh(db);
  const isNamed = isAnyOf('productId' in table ? table.productId : table.id, productIds);
  await db.execute(
    sql`select count(*) from (select from ${table} where ${isNamed} order by id for no key update) locked`,
  );
}
