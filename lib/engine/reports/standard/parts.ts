// What the standard reports have in common, so that their figures agree.

import { type SQL, sql } from 'drizzle-orm';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { productOfLine } from '@/lib/engine/marketing/sales/order-products';
import type { Report } from '@/lib/engine/reports/define-report';
import { columnInLanguage } from '@/lib/platform/db/columns';
import type { Messages } from '@/lib/platform/i18n/messages';

type Named = Pick<Report, 'code' | 'title' | 'summary' | 'note'>;

export const named = (code: keyof Messages['admin']['reports']['standard']): Named => ({
  code,
  title: `admin.reports.standard.${code}.title`,
  summary: `admin.reports.standard.${code}.summary`,
  note: `admin.reports.standard.${code}.note`,
});

/**
 * Adds up a select of order lines by product, under the name that it has now. One that the store no longer lists goes
 * by its name in the orders. The select has `variant_id`, `slug`, `name` and the figures.
 */
export function byProduct(lines: SQL, figures: string[], language: string): SQL {
  const sums = sql.join(
    figures.map((figure) => sql`sum(${sql.identifier(figure)}) as ${sql.identifier(figure)}`),
    sql`, `,
  );
  return sql`
    with by_variant as materialized (
      select *, ${productOfLine} as product_id
      from (select variant_id, slug, max(name) as name, ${sums} from (${lines}) as lines group by variant_id, slug) as order_lines)
    select coalesce(product_id::text, by_variant.slug) as key, max(products.slug) as slug,
      coalesce(nullif(max(${columnInLanguage(sql`products.name`, language)}), ''), max(by_variant.name)) as product, ${sums}
    from by_variant left join products on products.id = product_id group by 1`;
}

export const productLink: Report['link'] = {
  opens: getStaffProduct,
  href: ({ slug }) => (slug ? `/admin/products/${encodeURIComponent(String(slug))}/edit` : null),
};
