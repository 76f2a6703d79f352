import { type SQL, sql } from 'drizzle-orm';

/** Over `orders`. */
export const isSale = sql`(orders.confirmed_at is not null and orders.stage <> 'cancelled')`;

/** Over `order_lines`: null unless the store still lists it. The slug serves once the variant has been deleted. */
export const productOfLine: SQL<string | null> = sql`coalesce(
  (select product_id from listing_prices where variant_id = order_lines.variant_id),
  (select product_id from listings join products on products.id = product_id where products.slug = order_lines.slug))`;

export function hasBought(customerId: SQL, productId: SQL): SQL<boolean> {
  return sql`exists (select from orders join order_lines on order_lines.order_id = orders.id
    where orders.customer_id = ${customerId} and ${isSale} and ${productOfLine} = ${productId})`;
}
