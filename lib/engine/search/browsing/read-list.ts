import { asc, desc, eq, type SQL, sql } from 'drizzle-orm';
import { lowestOffer } from '@/lib/engine/catalog/prices/offers';
import { readPageItems } from '@/lib/engine/catalog/product-pages';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { averageRating } from '@/lib/engine/catalog/reviews/ratings';
import { unitsSold } from '@/lib/engine/catalog/sales/units-sold';
import { categories, listings, products } from '@/lib/engine/catalog/schema';
import type { ShopSort } from '@/lib/engine/search/product-sorts';
import { columnInLanguage } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { offsetOf, type Page, toPage } from '@/lib/platform/operations/paging';
import { Problem } from '@/lib/platform/operations/problem';
import type { ListQuery } from './list-query';
import { readListSettings } from './list-settings';
import type { Selection } from './selection';

const orderings: Record<ShopSort, (context: StoreContext) => SQL> = {
  newest: () => desc(listings.createdAt),
  name: ({ language }) => asc(sql`lower(unaccent(${columnInLanguage(products.name, language)}))`),
  'price-asc': (context) => asc(lowestOffer(context)),
  'price-desc': (context) => desc(lowestOffer(context)),
  'best-selling': () => desc(unitsSold),
  rating: () => sql`${averageRating} desc nulls last`,
};

/** The sort that holds unless one is asked for. A search has none: its best match comes first. */
export async function usualSortOf(context: StoreContext, { q, collection }: ListQuery): Promise<ShopSort | null> {
  if (q) return null;
  if (collection) return collection === 'new' ? 'newest' : 'best-selling';
  return (await readListSettings(context)).defaultSort;
}

export function readListItems(
  context: StoreContext,
  query: ListQuery,
  { where, search }: Selection,
  sort: ShopSort | null,
): Promise<ShopProduct[]> {
  const order = search && !sort ? desc(search.rank) : orderings[sort ?? 'newest'](context);
  return readPageItems(context.db, { where, orderBy: [order], limit: query.limit, offset: offsetOf(query) }, (ids) =>
    readShopProducts(context, ids),
  );
}

/** A list can be empty, but not for want of its category. */
export async function toListPage(
  { db }: StoreContext,
  query: ListQuery,
  items: ShopProduct[],
  total: number,
): Promise<Page<ShopProduct>> {
  if (query.category && total === 0 && (await db.$count(categories, eq(categories.slug, query.category))) === 0) {
    throw new Problem('not_found', { field: 'category' });
  }
  return toPage(items, total, query);
}
