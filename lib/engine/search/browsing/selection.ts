import { and, type SQL, sql } from 'drizzle-orm';
import { isInStock, isOnShelf } from '@/lib/engine/catalog/availability';
import { isOnSpecial, lowestOffer } from '@/lib/engine/catalog/prices/offers';
import { isInCategory } from '@/lib/engine/catalog/read-products';
import { unitsSold } from '@/lib/engine/catalog/sales/units-sold';
import { listings, manufacturers } from '@/lib/engine/catalog/schema';
import { matchText, type TextMatch } from '@/lib/engine/search/text/match-text';
import { isAnyOf, isWithinDays } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ListQuery } from './list-query';

const COLLECTION_SIZE = 48;

export type FilterKey = 'manufacturer' | 'price' | 'stock' | `group ${string}`;

/** A query as conditions over `listings`, `products` and `manufacturers`. */
export interface Selection {
  search: TextMatch | undefined;
  /** What the list is of. No count looks past it. */
  range: SQL | undefined;
  /** What the shopper has narrowed it to. The counts of each filter leave that one filter out. */
  filters: Map<FilterKey, SQL>;
}

/** Inside the select, `listings` is its own. */
const isAmongFirst = (where: SQL, order: SQL): SQL => sql`${listings.productId} in (
  select listings.product_id from listings join products on products.id = listings.product_id
  where ${isOnShelf} and ${where} order by ${order} desc, products.slug limit ${COLLECTION_SIZE})`;

const collections: Record<NonNullable<ListQuery['collection']>, SQL> = {
  new: isAmongFirst(sql`true`, sql`${listings.createdAt}`),
  'best-sellers': isAmongFirst(sql`${unitsSold} > 0`, unitsSold),
};

const hasAnyTag = (group: string, tags: string[]): SQL => sql`${listings.productId} in (
  select product_id from product_tags where tag_id in (
    select t.id from tag_groups g join tag_group_members m on m.group_id = g.id join tags t on t.id = m.tag_id
    where g.slug = ${group} and t.slug = any(${sql.param(tags)})))`;

function tagsByGroup(choices: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [group = '', tag = ''] of choices.map((choice) => choice.split('.')))
    groups.set(group, [...(groups.get(group) ?? []), tag]);
  return groups;
}

function filtersOf(context: StoreContext, query: ListQuery): Selection['filters'] {
  const { manufacturer = [], tags = [], minPrice, maxPrice, inStock } = query;
  const filters: Selection['filters'] = new Map();
  if (manufacturer.length > 0) filters.set('manufacturer', isAnyOf(manufacturers.slug, manufacturer));
  for (const [group, chosen] of tagsByGroup(tags)) filters.set(`group ${group}`, hasAnyTag(group, chosen));
  if (inStock) filters.set('stock', isInStock);
  // As a range, so that the price is worked out once for both limits.
  if (minPrice !== undefined || maxPrice !== undefined) {
    const [least, most] = [minPrice ?? 0, maxPrice ?? Number.MAX_SAFE_INTEGER];
    const isWithin = sql`int8range(${least}, ${most}, '[]') @> (${lowestOffer(context)})::bigint`;
    filters.set('price', least <= most ? isWithin : sql`false`);
  }
  return filters;
}

export async function selectProducts(context: StoreContext, query: ListQuery): Promise<Selection> {
  const { q, category, collection, onSpecial, addedFrom, addedTo } = query;
  const search = q ? await matchText(context, q) : undefined;
  return {
    search,
    range: and(
      isOnShelf,
      search?.matches,
      category ? isInCategory(category) : undefined,
      collection && collections[collection],
      onSpecial ? isOnSpecial(context) : undefined,
      isWithinDays(listings.createdAt, { from: addedFrom, to: addedTo }, context.store.timeZone),
    ),
    filters: filtersOf(context, query),
  };
}
