import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { columnInLanguage } from '@/lib/platform/db/columns';

const MOST_NAMED = 4;

/** What a dependent product is sold with: any one of these will do. */
export const needs = z.object({
  products: z.array(z.object({ slug: z.string(), name: z.string() })).describe(`Up to ${MOST_NAMED}, and no draft`),
  more: z.int().describe('How many others would do'),
});
export type Needs = z.output<typeof needs>;

/** Over `listings`. */
export const isDependent: SQL<boolean> = sql`exists (select from product_relations as need
  where (need.store_id, need.related_id, need.kind) = (listings.store_id, listings.product_id, 'dependents'))`;

/** Over `listings`: null for a product that is sold by itself. */
export function needsJson(language: string): SQL<Needs | null> {
  return sql`case when ${isDependent} then (
    select json_build_object(
      'products', coalesce(json_agg(json_build_object('slug', slug, 'name', name) order by name), '[]'),
      'more', coalesce(max(total) - count(*), 0))
    from (
      select main.slug, ${columnInLanguage(sql`main.name`, language)} as name, count(*) over () as total
      from product_relations as need
      join listings as offered on offered.product_id = need.product_id and offered.published
      join products as main on main.id = need.product_id
      where need.related_id = listings.product_id and need.kind = 'dependents'
      order by 2 limit ${sql.raw(String(MOST_NAMED))}) as named) end`;
}

/** Over `listings`: the slugs of the products that depend on it. */
export const dependentSlugs: SQL<string[]> = sql`array(
  select dependent.slug from product_relations as need join products as dependent on dependent.id = need.related_id
  where need.product_id = listings.product_id and need.kind = 'dependents')`;
