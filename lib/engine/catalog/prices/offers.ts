import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listingPrices, listings } from '@/lib/engine/catalog/schema';
import type { StoreContext } from '@/lib/platform/operations/define';

/** All that a price depends on, besides the variant and the quantity. */
export type Buyer = Pick<StoreContext, 'store' | 'currency' | 'now' | 'actor'>;

/** What a variant costs one shopper now, in that shopper's currency. */
export const offer = z.object({
  price: z.int(),
  listPrice: z.int().nullable().describe('A higher price to show struck through'),
});
export type Offer = z.output<typeof offer>;

export interface PriceFacts {
  price: number;
  listPrice: number | null;
}

/** Over `listing_prices`. */
export function priceFacts(_buyer: Buyer): SQL<PriceFacts> {
  return sql`json_build_object('price', ${listingPrices.price}, 'listPrice', ${listingPrices.listPrice})`;
}

export function offerOf(_buyer: Buyer, { price, listPrice }: PriceFacts, _quantity = 1): Offer {
  return { price, listPrice: listPrice && listPrice > price ? listPrice : null };
}

/** Over `listings`: the price of one unit of its cheapest variant, as `offerOf` gives it. */
export function lowestOffer(_buyer: Buyer): SQL<number> {
  return sql`(select min(price) from listing_prices where store_id = ${listings.storeId} and product_id = ${listings.productId})`;
}

/** Over `listings`. */
export function isOnSpecial(_buyer: Buyer): SQL<boolean> {
  return sql`exists (select from listing_prices
    where store_id = ${listings.storeId} and product_id = ${listings.productId} and list_price > price)`;
}
