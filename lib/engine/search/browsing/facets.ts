import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isInStock, isOnSale } from '@/lib/engine/catalog/availability';
import { lowestOffer } from '@/lib/engine/catalog/prices/offers';
import { readGroupChoice } from '@/lib/engine/catalog/tags/category-groups';
import type { TagGroupView } from '@/lib/engine/catalog/tags/tag-groups';
import { onlyRow } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ListQuery } from './list-query';
import type { FilterKey, Selection } from './selection';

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
  manufacturers: Omit<FacetChoice, 'chosen'>[];
  /** By tag, and then by the filter that the products miss, which is empty for those that miss none. */
  tags: Record<string, Partial<Record<FilterKey | '', number>>>;
};

/**
 * One pass over the list. A product counts towards a filter's choices if it misses no other filter, so only those that
 * miss one at most are kept, each with the name of that one.
 */
function countsOf(context: StoreContext, { range, filters }: Selection, chosenMakers: string[]): SQL {
  const misses = [...filters].map(([key, passes]) => sql`case when ${passes} then null else ${key}::text end`);
  return sql`
    with candidates as materialized (
      select listings.product_id, products.manufacturer_id, coalesce(misses[1], '') as missed,
        case when misses <@ '{stock}' then ${isInStock} end as is_in_stock,
        case when misses <@ '{price}' then ${lowestOffer(context)} end as price
      from listings join products on products.id = listings.product_id
        left join manufacturers on manufacturers.id = products.manufacturer_id,
        lateral (select array_remove(array[${sql.join(misses, sql`, `)}]::text[], null) as misses offset 0) checked
      where ${range} and cardinality(misses) <= 1
    ), by_maker as (
      select manufacturer_id as id, count(*) from candidates where missed in ('', 'manufacturer') group by 1
    ), by_tag as (
      select tag_id, json_object_agg(missed, count) as counts
      from (select tag_id, missed, count(*) from candidates join product_tags using (product_id) group by 1, 2) counted
      group by 1
    )
    select
      (select count(*)::int from candidates where is_in_stock) as "inStock",
      (select json_build_object('lowest', min(price), 'highest', max(price)) from candidates having count(price) > 0) as prices,
      (select coalesce(json_object_agg(tag_id, counts), '{}') from by_tag) as tags,
      (select coalesce(json_agg(json_build_object('value', slug, 'name', name, 'count', coalesce(count, 0))), '[]')
        from manufacturers left join by_maker using (id)
        where count > 0 or id in (
          select manufacturer_id from listings join products on products.id = listings.product_id
            join manufacturers chosen on chosen.id = manufacturer_id
          where chosen.slug = any(${sql.param(chosenMakers)}) and ${isOnSale})) as manufacturers`;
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

/** A choice that would find nothing is left out, unless it has been made. */
export async function readFacets(context: StoreContext, query: ListQuery, selection: Selection): Promise<Facets> {
  const { category, manufacturer = [], tags = [] } = query;
  const [{ offered, all }, rows] = await Promise.all([
    readGroupChoice(context, category),
    context.db.execute<Counts>(countsOf(context, selection, manufacturer)),
  ]);
  const counts = onlyRow(rows);
  // An address may filter by a group that this category does not offer.
  const groups = new Set([...offered, ...all.filter(({ slug }) => selection.filters.has(`group ${slug}`))]);
  const { compare } = new Intl.Collator(context.language, { numeric: true });
  return {
    groups: [...groups].map((group) => groupFacet(group, counts, tags)).filter((group) => group.tags.length > 0),
    manufacturers: counts.manufacturers
      .map((maker) => ({ ...maker, chosen: manufacturer.includes(maker.value) }))
      .sort((a, b) => compare(a.name, b.name)),
    inStock: counts.inStock,
    prices: counts.prices,
  };
}
