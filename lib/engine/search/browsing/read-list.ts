import { and, eq, type SQL, sql } from 'drizzle-orm';
import { isInStock } from '@/lib/engine/catalog/availability';
import { keptTotal, type PageOfIds, pageOfIds } from '@/lib/engine/catalog/lists/list-pages';
import { hidesSoldOut, type ListRows, readFromList, stockFact } from '@/lib/engine/catalog/lists/list-rows';
import { withoutJoining } from '@/lib/engine/catalog/product-pages';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProductsInOrder } from '@/lib/engine/catalog/read-shop-products';
import { categories } from '@/lib/engine/catalog/schema';
import { type ShopSort, shopSortNamed } from '@/lib/engine/search/product-sorts';
import type { TextMatch } from '@/lib/engine/search/text/match-text';
import type { StoreContext } from '@/lib/platform/operations/define';
import { offsetOf, type Page, toPage } from '@/lib/platform/operations/paging';
import { Problem } from '@/lib/platform/operations/problem';
import type { ListQuery } from './list-query';
import { bestMatchFirst, orderings, shownPrice } from './orderings';
import { choicesOf, hasFilters, hasPriceLimit, isInPriceRange, rangeOf } from './selection';

/** The sort that holds unless one is asked for. A search has none: its best match comes first. */
export function usualSortOf({ store }: StoreContext, { q, collection }: ListQuery): ShopSort | null {
  if (q) return null;
  if (collection) return collection === 'new' ? 'newest' : 'best-selling';
  return shopSortNamed(store.defaultSort) ?? 'newest';
}

/** Follows `from`: the entries on sale that are in stock, though no kept count says so. */
export const othersInStock = (rows: ListRows, category?: string): SQL => sql`(${rows.of(category)}) as listings
  where is_on_sale and is_in_stock is null and ${withoutJoining(isInStock)}`;

export const keptInStock = (rows: ListRows, category?: string): SQL =>
  sql`${keptTotal(sql`in_stock`, category)} + (select count(*) from ${othersInStock(rows, category)})`;

export const keptShown = ({ store }: StoreContext, rows: ListRows, category?: string): SQL =>
  hidesSoldOut(store) ? keptInStock(rows, category) : keptTotal(sql`on_sale`, category);

function selectPage(context: StoreContext, rows: ListRows, query: ListQuery, search?: TextMatch): SQL {
  const range = rangeOf(context, rows, query, search);
  const sort = query.sort ?? usualSortOf(context, query);
  // The cheapest check comes first.
  const passing = and(
    ...choicesOf(query).values(),
    query.inStock ? rows.value(stockFact) : undefined,
    hasPriceLimit(query) ? isInPriceRange(shownPrice(context, rows), query) : undefined,
  );
  const page = {
    from: range.from,
    where: passing ? sql`${range.where} and ${withoutJoining(passing)}` : range.where,
    order: sort ? orderings[sort](context) : bestMatchFirst,
    limit: query.limit,
    offset: offsetOf(query),
  };
  const isCounted = rows.isKept && range.isWhole && !hasFilters(query);
  return pageOfIds(rows, page, isCounted ? keptShown(context, rows, query.category) : undefined);
}

/** `search` is what `q` matches. A list can be empty, but not for want of its category. */
export async function readList(
  context: StoreContext,
  query: ListQuery,
  search?: TextMatch,
): Promise<Page<ShopProduct>> {
  const { ids, total } = await readFromList<PageOfIds>(context, (rows) => selectPage(context, rows, query, search));
  if (
    query.category &&
    total === 0 &&
    (await context.db.$count(categories, eq(categories.slug, query.category))) === 0
  ) {
    throw new Problem('not_found', { field: 'category' });
  }
  return toPage(await readShopProductsInOrder(context, ids), total, query);
}
