import { type SQL, sql } from 'drizzle-orm';
import type { Ordering } from '@/lib/engine/catalog/lists/list-pages';
import {
  createdAtFact,
  type Fact,
  keptOrElse,
  type ListRows,
  nameFact,
  ratingFact,
  unitsFact,
} from '@/lib/engine/catalog/lists/list-rows';
import { lowestOffer, lowestOwnOffer } from '@/lib/engine/catalog/prices/offers';
import { seesNetPrices } from '@/lib/engine/catalog/prices/without-tax';
import { priceListOf } from '@/lib/engine/customers/membership/group-prices';
import type { ShopSort } from '@/lib/engine/search/product-sorts';
import { convertedColumn, exchangeFor } from '@/lib/platform/money/exchange';
import type { StoreContext } from '@/lib/platform/operations/define';

/** In the store's own currency, which sorts as any other does. Taking off tax changes the order. */
export const priceFact = (context: StoreContext): Fact =>
  seesNetPrices(context)
    ? { plain: lowestOffer(context) }
    : keptOrElse(sql`listings.price`, lowestOwnOffer(context.now, priceListOf(context)));

/** A value of `priceFact`, as the shopper sees it. */
export const asShown = (context: StoreContext, price: SQL): SQL =>
  seesNetPrices(context) ? price : convertedColumn(price as SQL<number>, exchangeFor(context));

export const shownPrice = (context: StoreContext, rows: ListRows): SQL =>
  asShown(context, rows.value(priceFact(context)));

export const orderings: Record<ShopSort, (context: StoreContext) => Ordering> = {
  newest: () => ({ by: createdAtFact, direction: 'desc' }),
  name: ({ language }) => ({ by: nameFact(language), direction: 'asc' }),
  'price-asc': (context) => ({ by: priceFact(context), direction: 'asc' }),
  'price-desc': (context) => ({ by: priceFact(context), direction: 'desc' }),
  'best-selling': () => ({ by: unitsFact, direction: 'desc' }),
  rating: () => ({ by: ratingFact, direction: 'desc nulls last' }),
};

export const bestMatchFirst: Ordering = { by: { plain: sql`listings.place` }, direction: 'asc' };
