import { type SQL, sql } from 'drizzle-orm';
import { pricesOfMembers } from '@/lib/engine/catalog/relations/members';
import { listings } from '@/lib/engine/catalog/schema';
import { priceListOf } from '@/lib/engine/customers/membership/group-prices';
import { type Given, instantParam, type Param } from '@/lib/platform/db/compiled';
import { convertedColumn, exchangeFor, roundedQuotient } from '@/lib/platform/money/exchange';
import type { GroupPrices, StoreContext } from '@/lib/platform/operations/define';
import { type Offer, type PriceFacts, unitOffer } from './unit-price';
import { columnWithoutTax, seesNetPrices, taxClassOf, withoutTax } from './without-tax';

export { type Offer, offer, type PriceFacts } from './unit-price';

/** All that a price depends on, besides the variant and the quantity. */
export type Buyer = Pick<StoreContext, 'store' | 'currency' | 'now' | 'actor' | keyof GroupPrices>;

export const isRunning = (now: Param<Date>): SQL =>
  sql`specials.starts_at <= ${instantParam(now)} and coalesce(specials.ends_at > ${instantParam(now)}, true)`;

const publicLists = sql`select id from price_lists where is_public`;

function isOpenList(groupList: Param<string | null> | undefined): SQL {
  const lists = groupList ? sql`${publicLists} or id = ${groupList}::uuid` : publicLists;
  return sql`price_breaks.price_list_id in (${lists})`;
}

// What follows is over `listing_prices`. It names the store itself, so that the mall's search can use it across stores.

const breaksOfVariant = sql`price_breaks where price_breaks.store_id = listing_prices.store_id
  and price_breaks.variant_id = listing_prices.variant_id`;

const specialsOfVariant = sql`specials where specials.store_id = listing_prices.store_id
  and specials.product_id = listing_prices.product_id and coalesce(specials.variant_id = listing_prices.variant_id, true)`;

/** What of a buyer `priceFacts` depends on. */
export type PriceTerms = { now: Date; groupList: string | null; isNet: boolean };

export function priceTermsOf(buyer: Buyer): PriceTerms {
  return { now: buyer.now, groupList: priceListOf(buyer) ?? null, isNet: seesNetPrices(buyer) };
}

export const priceFacts = (buyer: Buyer): SQL<PriceFacts> => priceFactsOn(priceTermsOf(buyer));

export function priceFactsOn({ now, groupList, isNet }: PriceTerms | Given<PriceTerms>): SQL<PriceFacts> {
  const taxClass = taxClassOf(sql`listing_prices.product_id`, sql`listing_prices.variant_id`);
  return sql`json_build_object('price', listing_prices.price, 'listPrice', listing_prices.list_price,
    'taxClass', case when (select ${isNet}::boolean) then ${taxClass} end,
    'breaks', (
      select json_agg(json_build_object('list', price_breaks.price_list_id, 'quantity', price_breaks.quantity,
        'price', price_breaks.price, 'isPublic', price_breaks.price_list_id in (${publicLists})) order by price_breaks.quantity)
      from ${breaksOfVariant} and ${isOpenList(groupList)}),
    'specials', (
      select json_agg(json_build_object('price', specials.price, 'percentOff', specials.percent_off::text,
        'startsAt', extract(epoch from specials.starts_at) * 1000, 'endsAt', extract(epoch from specials.ends_at) * 1000))
      from ${specialsOfVariant} and ${isRunning(now)}))`;
}

/** With tax if the store's prices include it, which is what a basket starts from. */
export function offerOf(buyer: Buyer, facts: PriceFacts, quantity = 1): Offer {
  return unitOffer(facts, exchangeFor(buyer), quantity);
}

/** For a page or a mail: without that tax, if the buyer is exempt. */
export function shownOfferOf(buyer: Buyer, facts: PriceFacts, quantity = 1): Offer {
  return withoutTax(buyer, offerOf(buyer, facts, quantity), facts.taxClass);
}

// Each subquery stands behind an `in`, which is hashed once for the statement and spares most variants the look-up.

function regularPrice(groupList: string | undefined): SQL<number> {
  const isForOneUnit = sql`price_breaks.quantity = 1 and ${isOpenList(groupList)}`;
  return sql`coalesce(case when listing_prices.variant_id in (select price_breaks.variant_id from price_breaks where ${isForOneUnit})
    then (select min(price_breaks.price) from ${breaksOfVariant} and ${isForOneUnit}) end, listing_prices.price)`;
}

const productsOnSpecial = (now: Date): SQL => sql`select specials.product_id from specials where ${isRunning(now)}`;

/** Null without one. */
function specialPrice(now: Date): SQL<number> {
  const taken = roundedQuotient(sql`listing_prices.price * specials.percent_off`, sql`100`);
  return sql`case when listing_prices.product_id in (${productsOnSpecial(now)}) then (
    select min(coalesce(specials.price, listing_prices.price - ${taken}::bigint)) from ${specialsOfVariant} and ${isRunning(now)}) end`;
}

/** What `offerOf` gives for each unit of a line in the store's own currency, where the group and the quantity are columns. */
export function ownUnitPrice(now: Date, groupId: SQL, quantity: SQL): SQL<number> {
  const isOpen = sql`(${isOpenList(undefined)} or price_breaks.price_list_id in (
    select price_list_id from price_list_groups where price_list_groups.group_id = ${groupId}))`;
  const reached = sql`select distinct on (price_breaks.price_list_id) price_breaks.price from ${breaksOfVariant}
    and price_breaks.quantity <= ${quantity} and ${isOpen} order by price_breaks.price_list_id, price_breaks.quantity desc`;
  return sql`least(coalesce((select min(reached.price) from (${reached}) as reached), listing_prices.price), ${specialPrice(now)})`;
}

const pricesOfListing = sql`listing_prices
  where listing_prices.store_id = ${listings.storeId} and listing_prices.product_id = ${listings.productId}`;

/** Over `listings`: `lowestOffer` in each store's own currency, for a guest unless a group's list is given. */
export function lowestOwnOffer(now: Date, groupList?: string): SQL<number> {
  const lowest = sql`min(least(${regularPrice(groupList)}, ${specialPrice(now)}))`;
  return sql`coalesce((select ${lowest} from ${pricesOfListing}), (select ${lowest} from ${pricesOfMembers}))`;
}

/** Over `listings`: the price of one unit of its cheapest variant, as `shownOfferOf` gives it. */
export function lowestOffer(buyer: Buyer): SQL<number> {
  const lowest = convertedColumn(lowestOwnOffer(buyer.now, priceListOf(buyer)), exchangeFor(buyer));
  return columnWithoutTax(buyer, lowest, sql`${listings.productId}`);
}

/** Over `listings`: a running special lowers what one unit of some variant costs this buyer. */
export function isOnSpecial(buyer: Buyer): SQL<boolean> {
  const exchange = exchangeFor(buyer);
  const special = convertedColumn(specialPrice(buyer.now), exchange);
  const regular = convertedColumn(regularPrice(priceListOf(buyer)), exchange);
  return sql`(${listings.productId} in (${productsOnSpecial(buyer.now)})
    and exists (select from ${pricesOfListing} and ${special} < ${regular}))`;
}
