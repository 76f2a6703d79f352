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

/** Adds up a select of order lines by product, for `productDetails`. It has `variant_id`, `slug`, `name` and the figures. */
export function byProduct(lines: SQL, figures: string[]): SQL {
  const sums = sql.join(
    figures.map((figure) => sql`sum(${sql.identifier(figure)}) as ${sql.identifier(figure)}`),
    sql`, `,
  );
  return sql`
    with by_variant as materialized (
      select *, ${productOfLine} as product_id
      from (select variant_id, slug, max(name) as name, ${sums} from (${lines}) as lines group by variant_id, slug) as order_lines)
    select coalesce(product_id::text, gone) as key, product_id, max(name) as sold_as, ${sums}
    from (select *, case when product_id is null then slug end as gone from by_variant) as by_variant group by product_id, gone`;
}

/** A product goes by the name that it has now. One that the store no longer lists goes by its name in the orders. */
export const productDetails: Report['details'] = ({ language }) => ({
  slug: sql`(select slug from products where id = found.product_id)`,
  product: sql`coalesce((select nullif(${columnInLanguage(sql`name`, language)}, '') from products where id = found.product_id), found.sold_as)`,
});

export const productLink: Report['link'] = {
  opens: getStaffProduct,
  href: ({ slug }) => (slug ? `/admin/products/${encodeURIComponent(String(slug))}/edit` : null),
};
