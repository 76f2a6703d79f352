import { type SQL, sql } from 'drizzle-orm';
import { manufacturers, products } from '@/lib/engine/catalog/schema';

/**
 * A product matches when each word typed begins a word of its name, model, manufacturer or description, whatever the
 * case, accents or English plural, or when the text is one of its SKUs.
 */
export function textMatch(text: string): { matches: SQL; rank: SQL } {
  const prefixes = sql`(select regexp_replace(plainto_tsquery('shop_words', ${text})::text, '''( |$)', ''':*\\1', 'g')::tsquery)`;
  const words = sql`(${products.words} || setweight(to_tsvector('shop_words', coalesce(${manufacturers.name}, '')), 'B'))`;
  const hasSku = sql`((${products.catalogId}, ${products.id}) in (
    select catalog_id, product_id from variants where lower(sku) = lower(${text})))`;
  return {
    matches: sql`(${words} @@ ${prefixes} or ${hasSku})`,
    rank: sql`${hasSku}::int + ts_rank(${words}, ${prefixes})`,
  };
}
