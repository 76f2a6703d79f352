import { type SQL, sql } from 'drizzle-orm';

/** Over `listings`: 0 for a product that the store has never sold. */
export const unitsSold: SQL<number> = sql`coalesce((select units from product_sales
  where (product_sales.store_id, product_sales.product_id) = (listings.store_id, listings.product_id)), 0)`;
