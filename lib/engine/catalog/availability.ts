import { type SQL, sql } from 'drizzle-orm';
import { hasOwnPrice, pricesOfMembers } from './relations/members';
import { listings } from './schema';

// These name the store themselves, so that the mall's search can use them across stores.

/** Over `variants`: a file that its buyers would pay for has not come yet. */
export const awaitsFiles: SQL<boolean> = sql`(variants.awaited_files is not null)`;

/** Over `variants`: how many can be sold, or null for any number. A bundle has as many as its scarcest part makes. */
export const sellableStock: SQL<number | null> = sql`(case when ${awaitsFiles} then 0 when variants.is_bundle then (
  select min(part.stock / bundle_parts.quantity)
  from bundle_parts join variants part on (part.catalog_id, part.id) = (bundle_parts.catalog_id, bundle_parts.part_id)
  where bundle_parts.catalog_id = variants.catalog_id and bundle_parts.bundle_id = variants.id) else variants.stock end)`;

const isOfListing = sql`listing_prices.store_id = ${listings.storeId} and listing_prices.product_id = ${listings.productId}`;

export const isOnSale = sql`(${listings.published} and (${hasOwnPrice} or exists (select from ${pricesOfMembers})))`;

const withStock = sql`join variants on (variants.catalog_id, variants.id) = (listing_prices.catalog_id, listing_prices.variant_id)
  where coalesce(${sellableStock} > 0, true)`;

/** Over `listings`: a variant is there to be sent at once. */
export const isInStock = sql`(exists (select from listing_prices ${withStock} and ${isOfListing})
  or exists (select from ${pricesOfMembers} ${withStock}) and not ${hasOwnPrice})`;

/** Lists and searches leave out what is sold out, if the store says so. Its own page stays. */
export const isOnShelf = sql`(${isOnSale} and (
  ${listings.storeId} in (select store_id from store_settings where shows_sold_out or allows_back_orders) or ${isInStock}))`;
