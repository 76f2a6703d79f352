import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { columnInLanguage, contains } from '@/lib/platform/db/columns';
import { flag, slug, text } from '@/lib/platform/operations/fields';
import type { Fact } from './lists/list-rows';
import { withoutJoining } from './product-pages';
import { isInCategory } from './read-products';
import { listings, products } from './schema';

/** The admin's list and its bulk changes share this, so that “all that match” are the rows that were listed. */
export const productFilter = z.object({ q: text(200), published: flag, category: slug }).partial();

function hasText(q: string, language: string): SQL {
  const own = sql`concat_ws(' ', manufacturers.name, ${columnInLanguage(products.name, language)}, products.model, products.slug)`;
  return sql`exists (select from products left join manufacturers on manufacturers.id = products.manufacturer_id
    where products.id = listings.product_id and (${contains(own, q)}
      or exists (select from variants where product_id = products.id and ${contains(sql`concat_ws(' ', sku, barcode)`, q)})))`;
}

export const textFact = (q: string, language: string): Fact => ({
  plain: withoutJoining(hasText(q, language)),
  kept: { column: sql`strpos(listings.staff_text, lower(${q}::text)) > 0`, lacks: sql`listings.staff_text is null` },
});

/** Over `listings`. */
export function matchesFilter(
  { q, published, category }: z.output<typeof productFilter>,
  language: string,
): SQL | undefined {
  return and(
    published === undefined ? undefined : eq(listings.published, published),
    category ? isInCategory(category) : undefined,
    q ? textFact(q, language).plain : undefined,
  );
}
