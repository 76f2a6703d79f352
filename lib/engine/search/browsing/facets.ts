import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isInStock, isOnSale } from '@/lib/engine/catalog/availability';
import { lowestOffer } from '@/lib/engine/catalog/prices/offers';
import { withoutJoining } from '@/lib/engine/catalog/product-pages';
import { readGroupChoice } from '@/lib/engine/catalog/tags/category-groups';
import type { TagGroupView } from '@/lib/engine/catalog/tags/tag-groups';
import { onlyRow } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ListQuery } from './list-query';
import { isInPriceRange, type Selection } from './selection';

const facetChoice = z.object({
  value: z.string().describe('As the filter takes it'),
  name: z.string(),
  count: z.int().describe('With every filter applied but its own'),
  chosen: z.boolean(),
});

export const facets = z.object({
  groups: z.array(z.object({ slug: z.string(), name: z.string(), tags: z.array(facetChoice) })),
  manufacturers: z.array(facetChoice),
  inStock: z.int(),
  prices: z.object({ lowest: z.int(), highest: z.int() }).nullable(),
});

export type FacetChoice = z.output<typeof facetChoice>;
export type Facets = z.output<typeof facets>;

type Counts = Pick<Facets, 'inStock' | 'prices'> & {
  total: number;
  manufacturers: Omit<FacetChoice, 'chosen'>[];
  /** By tag, and then by the filter that the products miss, which is empty for those that miss none. */
  tags: Record<string, Record<string, number>>;
};

/** The names of the filters that a row does not pass. */
function missesOf(filters: [name: string, passes: SQL | undefined][]): SQL {
  const misses = filters.flatMap(([name, passes]) =>
    passes ? sql`case when ${passes} then null else ${name}::text end` : [],
  );
  return sql`array_remove(array[${sql.join(misses, sql`, `)}]::text[], null)`;
}

/**
 * One pass over the list. A product counts towards a filter's choices if it misses no other filter, so only those that
 * miss one at most are kept, each with the name of that one. Stock and price cost the most, and are read last.
 */
function countsOf(context: StoreContext, query: ListQuery, { range, choices }: Selection): SQL {
  const isInRange = isInPriceRange(sql`price`, query);
  const lateMisses = missesOf([
    ['stock', query.inStock ? sql`is_in_stock` : undefined],
    ['price', isInRange],
  ]);
  const whenNeeded = (isFilter: boolean, value: SQL): SQL =>
    isFilter ? value : sql`case when cardinality(misses) = 0 then ${value} end`;
  return sql`
    with checked as materialized (
      select listings.*, ${missesOf([...choices])} as misses from listings where ${range}
    ), priced as materialized (
      select product_id, misses, ${whenNeeded(query.inStock === true, isInStock)} as is_in_stock,
        ${whenNeeded(isInRange !== undefined, lowestOffer(context))} as price
      from checked listings where cardinality(misses) <= 1
    ), candidates as materialized (
      select product_id, is_in_stock, price, coalesce((misses || ${lateMisses})[1], '') as missed
      from priced where cardinality(misses || ${lateMisses}) <= 1
    ), by_maker as (
      select manufacturer_id as id, count(*) from candidates join products on products.id = product_id
      where missed in ('', 'manufacturer') group by 1
    ), by_tag as (
      select tag_id, json_object_agg(missed, count) as counts
      from (select tag_id, missed, count(*) from candidates join product_tags using (product_id) group by 1, 2) counted
      group by 1
    )
    select
      (select count(*)::int from candidates where missed = '') as total,
      (select count(*)::int from candidates where missed = '' and is_in_stock) as "inStock",
      (select json_build_object('lowest', min(price), 'highest', max(price))
        from candidates where missed in ('', 'price') having count(*) > 0) as prices,
      (select coalesce(json_object_agg(tag_id, counts), '{}') from by_tag) as tags,
      (select coalesce(json_agg(json_build_object('value', slug, 'name', name, 'count', coalesce(count, 0))), '[]')
        from manufacturers left join by_maker using (id)
        where count > 0 or id in (
          select manufacturer_id from listings join products on products.id = listings.product_id
          where ${choices.get('manufacturer') ?? sql`false`} and ${withoutJoining(isOnSale)})) as manufacturers`;
}

function groupFacet({ slug, name, tags }: TagGroupView, counts: Counts, chosen: string[]): Facets['groups'][number] {
  const choices = tags.map((tag) => {
    const value = `${slug}.${tag.slug}`;
    const byMiss = counts.tags[tag.id] ?? {};
    const count = (byMiss[''] ?? 0) + (byMiss[`group ${slug}`] ?? 0);
    return { value, name: tag.name, count, chosen: chosen.includes(value) };
  });
  return { slug, name, tags: choices.filter((choice) => choice.count > 0 || choice.chosen) };
}

/** With the length of the list. A choice that would find nothing is left out, unless it has been made. */
export async function readFacets(
  context: StoreContext,
  query: ListQuery,
  selection: Selection,
): Promise<{ total: number; facets: Facets }> {
  const { category, manufacturer = [], tags = [] } = query;
  const [{ offered, all }, rows] = await Promise.all([
    readGroupChoice(context, category),
    context.db.execute<Counts>(countsOf(context, query, selection)),
  ]);
  const counts = onlyRow(rows);
  // An address may filter by a group that this category does not offer.
  const groups = new Set([...offered, ...all.filter(({ slug }) => selection.choices.has(`group ${slug}`))]);
  const { compare } = new Intl.Collator(context.language, { numeric: true });
  const facets = {
    groups: [...groups].map((group) => groupFacet(group, counts, tags)).filter((group) => group.tags.length > 0),
    manufacturers: counts.manufacturers
      .map((maker) => ({ ...maker, chosen: manufacturer.includes(maker.value) }))
      .sort((a, b) => compare(a.name, b.name)),
    inStock: counts.inStock,
    prices: counts.prices,
  };
  return { total: counts.total, facets };
}
