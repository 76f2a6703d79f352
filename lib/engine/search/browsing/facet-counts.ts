import { type SQL, sql } from 'drizzle-orm';
import { isOnSale } from '@/lib/engine/catalog/availability';
import {
  categoryIdOf,
  hidesSoldOut,
  type ListRows,
  readFromList,
  stockFact,
} from '@/lib/engine/catalog/lists/list-rows';
import { withoutJoining } from '@/lib/engine/catalog/product-pages';
import type { TextMatch } from '@/lib/engine/search/text/match-text';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ListQuery } from './list-query';
import { asShown, priceFact, shownPrice } from './orderings';
import { keptInStock, othersInStock } from './read-list';
import { choicesOf, hasFilters, hasPriceLimit, isInPriceRange, makersNamed, type Range, rangeOf } from './selection';

export type FacetCounts = {
  inStock: number;
  prices: { lowest: number; highest: number } | null;
  /** A tag's or a manufacturer's id, the one filter that these products miss (or none), and how many they are. */
  choices: [id: string, missed: string | null, count: number][];
  /** Those that `choices` name, and those that are chosen and have something on sale. */
  manufacturers: { id: string; value: string; name: string; isOffered: boolean }[];
};

interface Counting {
  /** Ends with `counted (id, missed, count)`. */
  steps: SQL;
  inStock: SQL;
  /** A select of the least and the most. */
  prices: SQL;
}

/**
 * For a `group by`, which must then hash, since this type has no order. Beside what it fears that prices might cost, the
 * planner sees no harm in sorting a whole store, which takes four times as long.
 */
const UNSORTABLE = sql`'0'::xid`;

const isOneAtMost = (bits: SQL): SQL => sql`${bits} & (${bits} - 1) = 0`;

/**
 * One pass over the list. A product counts towards a filter's choices if it misses no other filter, so only those that
 * miss one at most are kept, each with the number of that one. Each filter is a bit. Stock and price cost the most, and
 * are read last. Products that are alike in their choices go on as one row.
 */
function countRows(context: StoreContext, rows: ListRows, query: ListQuery, { from, where }: Range): Counting {
  const choices = [...choicesOf(query)];
  const bitOf = (place: number): SQL => sql.raw(`${2 ** place}::bigint`);
  const miss = (passes: SQL, place: number): SQL => sql`case when ${passes} then 0 else ${bitOf(place)} end`;
  const [STOCK, PRICE, FIRST_CHOICE] = [0, 1, 2];
  const early = [sql`0`, ...choices.map(([, passes], at) => miss(passes, FIRST_CHOICE + at))];
  const late = [
    sql`early`,
    ...(query.inStock ? [miss(sql`is_in_stock`, STOCK)] : []),
    ...(hasPriceLimit(query) ? [miss(isInPriceRange(sql`price`, query), PRICE)] : []),
  ];
  const whenNeeded = (isFilter: boolean, value: SQL): SQL =>
    isFilter ? value : sql`case when early = 0 then ${value} end`;
  const names = choices.map(([name], at) => sql`when ${bitOf(FIRST_CHOICE + at)} then ${name}::text`);
  return {
    steps: sql`candidates as materialized (
      select choice_ids, misses, count(*), count(*) filter (where is_in_stock) as in_stock, min(price) as lowest, max(price) as highest from (
        select choice_ids, is_in_stock, price, ${sql.join(late, sql` + `)} as misses from (
          select choice_ids, early, ${whenNeeded(query.inStock === true, rows.value(stockFact))} as is_in_stock,
            ${whenNeeded(hasPriceLimit(query), shownPrice(context, rows))} as price
          from (select *, ${sql.join(early, sql` + `)} as early from (${from}) as listings where ${where} offset 0) as listings
          where ${isOneAtMost(sql`early`)} offset 0) as priced offset 0) as judged
      where ${isOneAtMost(sql`misses`)} group by choice_ids, misses, ${UNSORTABLE}
    ), counted as (
      select id, case misses when 0 then null ${sql.join(names, sql` `)} end as missed, sum(count) as count
      from (select unnest(choice_ids) as id, misses, count from candidates where misses not in (${bitOf(STOCK)}, ${bitOf(PRICE)})) as chosen
      group by id, misses)`,
    inStock: sql`(select coalesce(sum(in_stock), 0) from candidates where misses = 0)`,
    prices: sql`select min(lowest), max(highest) from candidates where misses in (0, ${bitOf(PRICE)})`,
  };
}

/** Without a filter, a large store's counts are there already, and its cheapest and dearest are the ends of an index. */
function readKept(context: StoreContext, rows: ListRows, { category }: ListQuery, { from, where }: Range): Counting {
  const kept = (count: SQL): SQL =>
    sql`select choice_id as id, ${count} as count from list_counts where category_id = ${categoryIdOf(category)}`;
  const shown = hidesSoldOut(context.store)
    ? sql`${kept(sql`in_stock`)} union all select unnest(choice_ids), 1 from ${othersInStock(rows, category)}`
    : kept(sql`on_sale`);
  const among = sql`from (${from}) as listings where ${where}`;
  const end = (direction: SQL): SQL =>
    sql`(select price ${among} and price is not null order by price ${direction} limit 1)`;
  return {
    steps: sql`counted as (select id, null::text as missed, sum(count) as count from (${shown}) as shown group by id having sum(count) > 0)`,
    inStock: keptInStock(rows, category),
    prices: sql`select ${asShown(context, sql`min(price)`)}, ${asShown(context, sql`max(price)`)} from (
      ${end(sql`asc`)} union all ${end(sql`desc`)} union all select ${priceFact(context).plain} ${among} and price is null) as ends`,
  };
}

export function countFacets(context: StoreContext, query: ListQuery, search?: TextMatch): Promise<FacetCounts> {
  const { manufacturer = [] } = query;
  const isOffered =
    manufacturer.length === 0
      ? sql`false`
      : sql`case when id = any(${makersNamed(manufacturer)}) then exists (
          select from products, lateral (select from listings where product_id = products.id and ${withoutJoining(isOnSale)} offset 0) as listed
          where manufacturer_id = manufacturers.id offset 0) else false end`;
  return readFromList<FacetCounts>(context, (rows) => {
    const range = rangeOf(context, rows, query, search);
    const isCounted = rows.isKept && range.isWhole && !hasFilters(query) && priceFact(context).kept;
    const { steps, inStock, prices } = (isCounted ? readKept : countRows)(context, rows, query, range);
    return sql`with ${steps}
      select (${inStock})::int as "inStock",
        (select json_build_object('lowest', lowest, 'highest', highest) from (${prices}) as prices (lowest, highest)
          where lowest is not null) as prices,
        (select coalesce(json_agg(json_build_array(id, missed, count)), '[]') from counted) as choices,
        (select coalesce(json_agg(makers), '[]') from (
          select id, slug as value, name, ${isOffered} as "isOffered" from manufacturers
          where id in (select id from counted) or slug = any(${sql.param(manufacturer)})) as makers) as manufacturers`;
  });
}
