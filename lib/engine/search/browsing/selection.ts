import { and, type SQL, sql } from 'drizzle-orm';
import { isInStock, isOnShelf } from '@/lib/engine/catalog/availability';
import { isOnSpecial, lowestOffer } from '@/lib/engine/catalog/prices/offers';
import { withoutJoining } from '@/lib/engine/catalog/product-pages';
import { isInCategory } from '@/lib/engine/catalog/read-products';
import { unitsSold } from '@/lib/engine/catalog/sales/units-sold';
import { listings } from '@/lib/engine/catalog/schema';
import { matchText, type TextMatch } from '@/lib/engine/search/text/match-text';
import { isWithinDays } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ListQuery } from './list-query';

const COLLECTION_SIZE = 48;

export type ChoiceKey = 'manufacturer' | `group ${string}`;

/** A query as conditions over `listings`. */
export interface Selection {
  search: TextMatch | undefined;
  /** What the list is of. No count looks past it. */
  range: SQL | undefined;
  /** One for the manufacturers that are chosen, and one for each group in which a tag is. */
  choices: Map<ChoiceKey, SQL>;
  /** The range, narrowed by every filter. */
  where: SQL | undefined;
}

/** Inside the select, `listings` is its own. */
const isAmongFirst = (where: SQL, order: SQL): SQL => sql`${listings.productId} in (
  select listings.product_id from listings join products on products.id = listings.product_id
  where ${withoutJoining(isOnShelf)} and ${where} order by ${order} desc, products.slug limit ${COLLECTION_SIZE})`;

const collections: Record<NonNullable<ListQuery['collection']>, SQL> = {
  new: isAmongFirst(sql`true`, sql`${listings.createdAt}`),
  'best-sellers': isAmongFirst(sql`${unitsSold} > 0`, unitsSold),
};

const hasAnyTag = (group: string, tags: string[]): SQL => sql`exists (
  select from product_tags where product_tags.product_id = ${listings.productId} and tag_id = any(array(
    select t.id from tag_groups g join tag_group_members m on m.group_id = g.id join tags t on t.id = m.tag_id
    where g.slug = ${group} and t.slug = any(${sql.param(tags)}))))`;

const isMadeBy = (slugs: string[]): SQL => sql`${listings.productId} in (
  select made.id from products made where made.manufacturer_id = any(array(
    select maker.id from manufacturers maker where maker.slug = any(${sql.param(slugs)}))))`;

/** The planner cannot tell how many products pass, and joins them badly by its guess. So they are found first. */
const amongThose = (range: SQL | undefined, passing: SQL): SQL => sql`${listings.productId} = any(array(
  select product_id from (select * from listings where ${range} offset 0) listings where ${withoutJoining(passing)}))`;

function tagsByGroup(choices: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [group = '', tag = ''] of choices.map((choice) => choice.split('.')))
    groups.set(group, [...(groups.get(group) ?? []), tag]);
  return groups;
}

function choicesOf({ manufacturer = [], tags = [] }: ListQuery): Selection['choices'] {
  const choices: Selection['choices'] = new Map();
  if (manufacturer.length > 0) choices.set('manufacturer', isMadeBy(manufacturer));
  for (const [group, chosen] of tagsByGroup(tags)) choices.set(`group ${group}`, hasAnyTag(group, chosen));
  return choices;
}

/** As a range, so that the price is worked out once for both limits. */
export function isInPriceRange(price: SQL, { minPrice, maxPrice }: ListQuery): SQL | undefined {
  if (minPrice === undefined && maxPrice === undefined) return undefined;
  const [least, most] = [minPrice ?? 0, maxPrice ?? Number.MAX_SAFE_INTEGER];
  return least > most ? sql`false` : sql`int8range(${least}, ${most}, '[]') @> (${price})::bigint`;
}

export async function selectProducts(context: StoreContext, query: ListQuery): Promise<Selection> {
  const { q, category, collection, madeBy, onSpecial, addedFrom, addedTo, inStock } = query;
  const search = q ? await matchText(context, q) : undefined;
  const range = and(
    withoutJoining(isOnShelf),
    search?.matches,
    category ? isInCategory(category) : undefined,
    collection && collections[collection],
    madeBy ? isMadeBy([madeBy]) : undefined,
    onSpecial ? isOnSpecial(context) : undefined,
    isWithinDays(listings.createdAt, { from: addedFrom, to: addedTo }, context.store.timeZone),
  );
  const choices = choicesOf(query);
  // The cheapest check comes first.
  const passing = and(
    ...choices.values(),
    inStock ? isInStock : undefined,
    isInPriceRange(lowestOffer(context), query),
  );
  return {
    search,
    range,
    choices,
    where: passing ? amongThose(and(range, choices.get('manufacturer')), passing) : range,
  };
}
