import { z } from 'zod';
import { readGroupChoice } from '@/lib/engine/catalog/tags/category-groups';
import type { TagGroupView } from '@/lib/engine/catalog/tags/tag-groups';
import type { TextMatch } from '@/lib/engine/search/text/match-text';
import type { StoreContext } from '@/lib/platform/operations/define';
import { countFacets, type FacetCounts } from './facet-counts';
import type { ListQuery } from './list-query';
import type { ChoiceKey } from './selection';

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

/** How many products have a choice, and miss no filter but the one that it belongs to. */
type Counter = (id: string, filter: ChoiceKey) => number;

function counterOf({ choices }: FacetCounts): Counter {
  const counts = new Map(choices.map(([id, missed, count]) => [`${id} ${missed}`, count]));
  return (id, filter) => (counts.get(`${id} null`) ?? 0) + (counts.get(`${id} ${filter}`) ?? 0);
}

function groupFacet({ slug, name, tags }: TagGroupView, countOf: Counter, chosen: string[]): Facets['groups'][number] {
  const choices = tags.map((tag) => {
    const value = `${slug}.${tag.slug}`;
    return { value, name: tag.name, count: countOf(tag.id, `group ${slug}`), chosen: chosen.includes(value) };
  });
  return { slug, name, tags: choices.filter((choice) => choice.count > 0 || choice.chosen) };
}

/** A choice that would find nothing is left out, unless it has been made. */
export async function readFacets(context: StoreContext, query: ListQuery, search?: TextMatch): Promise<Facets> {
  const { category, manufacturer = [], tags = [] } = query;
  const [{ offered, all }, counts] = await Promise.all([
    readGroupChoice(context, category),
    countFacets(context, query, search),
  ]);
  const countOf = counterOf(counts);
  // An address may filter by a group that this category does not offer.
  const groups = new Set([...offered, ...all.filter(({ slug }) => tags.some((tag) => tag.startsWith(`${slug}.`)))]);
  const { compare } = new Intl.Collator(context.language, { numeric: true });
  return {
    groups: [...groups].map((group) => groupFacet(group, countOf, tags)).filter((group) => group.tags.length > 0),
    manufacturers: counts.manufacturers
      .flatMap(({ id, value, name, isOffered }) => {
        const count = countOf(id, 'manufacturer');
        return count > 0 || isOffered ? { value, name, count, chosen: manufacturer.includes(value) } : [];
      })
      .sort((a, b) => compare(a.name, b.name)),
    inStock: counts.inStock,
    prices: counts.prices,
  };
}
