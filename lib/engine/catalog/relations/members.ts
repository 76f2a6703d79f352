import { type SQL, sql } from 'drizzle-orm';

// These are over `listings`. They name the store themselves, so that the mall's search can use them across stores.

/** Follows `from`: the `listing_prices` of its published members, beside `member`, which has their `position`. */
export const pricesOfMembers = sql`product_relations as member
  join listings as offered on (offered.store_id, offered.product_id) = (member.store_id, member.related_id)
    and (member.store_id, member.product_id, member.kind) = (listings.store_id, listings.product_id, 'members')
    and offered.published
  join listing_prices on (listing_prices.store_id, listing_prices.product_id) = (member.store_id, member.related_id)`;

export const hasOwnPrice: SQL<boolean> = sql`exists (select from listing_prices
  where listing_prices.store_id = listings.store_id and listing_prices.product_id = listings.product_id)`;

/** A product without a price is a group if it has members, and is then on sale for as long as one of them is. */
export const canBePublished: SQL<boolean> = sql`(${hasOwnPrice} or exists (select from product_relations as member
  where (member.store_id, member.product_id, member.kind) = (listings.store_id, listings.product_id, 'members')))`;
