import { type SQL, sql } from 'drizzle-orm';

/** Over `variants`: the key of its own picture, or else of its product's first. */
export const variantImage: SQL<string | null> = sql`(
  select key from product_images where product_id = variants.product_id and key is not null
  order by (variants.image in (key, source_url)) is true desc, position limit 1)`;
