import { and, type SQL, sql } from 'drizzle-orm';
import { idsOnPage } from '@/lib/engine/catalog/lists/list-pages';
import { isShownIn, type ListRows } from '@/lib/engine/catalog/lists/list-rows';
import { isOnSpecial } from '@/lib/engine/catalog/prices/offers';
import { unitsSold } from '@/lib/engine/catalog/sales/units-sold';
import { listings } from '@/lib/engine/catalog/schema';
import type { TextMatch } from '@/lib/engine/search/text/match-text';
import { isWithinDays } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ListQuery } from './list-query';
import { orderings } from './orderings';

const COLLECTION_SIZE = 48;

export type ChoiceKey = 'manufacturer' | `group ${string}`;

/** What a list is of. No count looks past it. */
export interface Range {
  /** A select of rows, which the rest calls `listings`. */
  from: SQL;
  where: SQL;
  /** It is all that a category or the store shows, whose counts may be kept. */
  isWhole: boolean;
}

export const makersNamed = (slugs: string[]): SQL =>
  sql`array(select id from manufacturers where slug = any(${sql.param(slugs)}))`;

/** `given` has an `id`. The planner cannot tell how many there are, so it is left no choice but to look each up. */
const lookedUp = (given: SQL, from: SQL): SQL => sql`select * from ${given},
  lateral (select * from (${from}) as listings where product_id = given.id offset 0) as listings`;

function firstOf(context: StoreContext, rows: ListRows, collection: NonNullable<ListQuery['collection']>): SQL {
  const order = orderings[collection === 'new' ? 'newest' : 'best-selling'](context);
  return idsOnPage(rows, {
    from: rows.of(),
    where: isShownIn(rows, context.store),
    order,
    limit: COLLECTION_SIZE,
    offset: 0,
  });
}

export function rangeOf(context: StoreContext, rows: ListRows, query: ListQuery, search?: TextMatch): Range {
  const { category, collection, madeBy, onSpecial, addedFrom, addedTo } = query;
  // Each is an array of ids. The first leads to the rows, and the others check them.
  const [leading, ...others] = [
    search && sql`${`{${search.ids.join()}}`}::text::uuid[]`,
    collection && firstOf(context, rows, collection),
    madeBy && sql`array(select id from products where manufacturer_id = any(${makersNamed([madeBy])}))`,
    onSpecial && sql`array(select distinct product_id from specials)`,
  ].filter((ids) => typeof ids === 'object');
  const narrowing = and(
    ...others.map((ids) => sql`listings.product_id in (select unnest(${ids}))`),
    collection === 'best-sellers' ? sql`${unitsSold} > 0` : undefined,
    onSpecial ? isOnSpecial(context) : undefined,
    isWithinDays(listings.createdAt, { from: addedFrom, to: addedTo }, context.store.timeZone),
  );
  const places = sql`${`{${search?.places.join() ?? ''}}`}::text::int[]`;
  const all = rows.of(category);
  const shown = isShownIn(rows, context.store);
  return {
    from: leading ? lookedUp(sql`unnest(${leading}, ${places}) as given (id, place)`, all) : all,
    where: narrowing ? sql`${shown} and ${narrowing}` : shown,
    isWhole: !leading && !narrowing,
  };
}

const tagsNamed = (group: string, tags: string[]): SQL => sql`array(
  select t.id from tag_groups g join tag_group_members m on m.group_id = g.id join tags t on t.id = m.tag_id
  where g.slug = ${group} and t.slug = any(${sql.param(tags)}))`;

function tagsByGroup(choices: string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [group = '', tag = ''] of choices.map((choice) => choice.split('.')))
    groups.set(group, [...(groups.get(group) ?? []), tag]);
  return groups;
}

/** One condition for the manufacturers that are chosen, and one for each group in which a tag is. */
export function choicesOf({ manufacturer = [], tags = [] }: ListQuery): Map<ChoiceKey, SQL> {
  const choices = new Map<ChoiceKey, SQL>();
  if (manufacturer.length > 0) choices.set('manufacturer', sql`choice_ids && ${makersNamed(manufacturer)}`);
  for (const [group, chosen] of tagsByGroup(tags))
    choices.set(`group ${group}`, sql`choice_ids && ${tagsNamed(group, chosen)}`);
  return choices;
}

export const hasPriceLimit = ({ minPrice, maxPrice }: ListQuery): boolean => (minPrice ?? maxPrice) !== undefined;

export const hasFilters = (query: ListQuery): boolean =>
  Boolean(query.inStock || query.manufacturer?.length || query.tags?.length) || hasPriceLimit(query);

/** Names the price once, so that it is worked out once for both limits. */
export function isInPriceRange(price: SQL, { minPrice = 0, maxPrice = Number.MAX_SAFE_INTEGER }: ListQuery): SQL {
  return sql`width_bucket((${price})::bigint, array[${minPrice}::bigint, greatest(${minPrice}::bigint, ${maxPrice}::bigint + 1)]) = 1`;
}
