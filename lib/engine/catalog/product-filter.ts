import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { columnInLanguage, contains } from '@/lib/platform/db/columns';
import { flag, slug, text } from '@/lib/platform/operations/fields';
import { isInCategory } from './read-products';
import { listings, manufacturers, products, variants } from './schema';

/** The admin's list and its bulk changes share this, so that “all that match” are the rows that were listed. */
export const productFilter = z.object({ q: text(200), published: flag, category: slug }).partial();

/** Over `listings`, `products` and `manufacturers`. */
export function matchesFilter(
  { q, published, category }: z.output<typeof productFilter>,
  language: string,
): SQL | undefined {
  const name = columnInLanguage(products.name, language);
  const codes = sql`concat_ws(' ', ${variants.sku}, ${variants.barcode})`;
  return and(
    published === undefined ? undefined : eq(listings.published, published),
    category ? isInCategory(category) : undefined,
    q
      ? or(
          contains(sql`concat_ws(' ', ${manufacturers.name}, ${name}, ${products.model}, ${products.slug})`, q),
          sql`${products.id} in (select product_id from variants where ${contains(codes, q)})`,
        )
      : undefined,
  );
}
