import { type SQL, sql } from 'drizzle-orm';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { withoutJoining } from '@/lib/engine/catalog/product-pages';
import type { sluggedKinds } from './schema';

const onSale = sql`listings join products on products.id = listings.product_id`;

/** For each kind, a query for the slugs whose pages a shopper can open. */
export const publicSlugs: Record<(typeof sluggedKinds)[number], SQL> = {
  pages: sql`select slug from pages where published`,
  categories: sql`select slug from categories`,
  manufacturers: sql`select slug from manufacturers where id in (select manufacturer_id from ${onSale} where ${withoutJoining(isOnSale)})`,
  products: sql`select products.slug from ${onSale} where ${withoutJoining(isOnSale)}`,
};
