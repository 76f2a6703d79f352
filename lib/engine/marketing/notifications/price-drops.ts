import { and, eq, getTableColumns, isNull, lte, or, type SQL, sql } from 'drizzle-orm';
import { sellableStock } from '@/lib/engine/catalog/availability';
import { priceFacts, shownOfferOf } from '@/lib/engine/catalog/prices/offers';
import { listingPrices, listings, variants } from '@/lib/engine/catalog/schema';
import { pricesOfGroup } from '@/lib/engine/customers/membership/group-prices';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { notifications } from './schema';
import { MAILS_PER_JOB, mailNews } from './write-mail';

/** A price that goes up and down does not fill an inbox. */
const QUIET_MS = 24 * 60 * 60 * 1000;

type Prices = Record<string, number>;

/** Over `notifications`: the watches of those who are shown this context's prices. */
function isWatchOf({ store, priceList, isTaxExempt = false }: StoreContext): SQL {
  return sql`${eq(notifications.kind, 'price')} and ${notifications.subscriberId} in (
    select subscribers.id from subscribers join customers on customers.id = subscribers.customer_id
    where ${JSON.stringify(store.priceListsByGroup)}::jsonb ->> group_id::text is not distinct from ${priceList ?? null}::text
      and coalesce(${isAnyOf(sql`group_id`, store.taxExemptGroups)}, false) = ${isTaxExempt})`;
}

/** By product and variant. What cannot be bought is left out, so its news waits until it can. */
async function watchedPrices(buyer: StoreContext): Promise<Record<string, Prices>> {
  const rows = await buyer.db
    .select({ productId: listings.productId, variantId: variants.id, facts: priceFacts(buyer) })
    .from(listingPrices)
    .innerJoin(listings, eq(listings.productId, listingPrices.productId))
    .innerJoin(variants, eq(variants.id, listingPrices.variantId))
    .where(
      and(
        eq(listings.published, true),
        sql`${listings.productId} in (select ${notifications.productId} from ${notifications} where ${isWatchOf(buyer)})`,
        buyer.store.allowsBackOrders ? undefined : sql`coalesce(${sellableStock} > 0, true)`,
      ),
    );
  const prices: Record<string, Prices> = {};
  for (const { productId, variantId, facts } of rows)
    prices[productId] = { ...prices[productId], [variantId]: shownOfferOf(buyer, facts).price };
  return prices;
}

function cheapestFallen(known: Prices, current: Prices): string | undefined {
  const fallen = Object.entries(current).filter(([variantId, price]) => price < (known[variantId] ?? 0));
  return fallen.sort(([, one], [, other]) => one - other)[0]?.[0];
}

/** A rise is noted in silence, so that the next special is news again. Answers how many watches it has seen to. */
async function tellBuyersOf(buyer: StoreContext): Promise<number> {
  const { db, now } = buyer;
  const prices = await watchedPrices(buyer);
  if (Object.keys(prices).length === 0) return 0;
  const today = sql`jsonb_each(${JSON.stringify(prices)}::jsonb) as today`;
  const isOfProduct = sql`${notifications.productId} = today.key::uuid`;
  const changed = await db
    .select(getTableColumns(notifications))
    .from(notifications)
    .innerJoin(today, isOfProduct)
    .where(
      and(
        isWatchOf(buyer),
        sql`not ${notifications.knownPrices} @> today.value`,
        or(isNull(notifications.mailedAt), lte(notifications.mailedAt, new Date(now.getTime() - QUIET_MS))),
      ),
    )
    .limit(MAILS_PER_JOB);
  if (changed.length === 0) return 0;

  const news = changed.flatMap((watch) => {
    const variantId = cheapestFallen(watch.knownPrices, prices[watch.productId] ?? {});
    return variantId ? { ...watch, variantId, formerPrice: watch.knownPrices[variantId] } : [];
  });
  const isAmong = (rows: { id: string }[]): SQL =>
    isAnyOf(
      notifications.id,
      rows.map(({ id }) => id),
    );
  await db.execute(sql`
    update ${notifications} set known_prices = known_prices || today.value,
      mailed_at = case when ${isAmong(news)} then ${now.toISOString()}::timestamptz else mailed_at end
    from ${today} where ${isOfProduct} and ${isAmong(changed)}`);
  await mailNews(buyer, 'price-drop', news);
  return changed.length;
}

/** In the store's own currency, so that a new exchange rate is no news. Answers whether more may wait. */
export async function tellOfPriceDrops(context: StoreContext): Promise<boolean> {
  const { store } = context;
  const groupIds = [null, ...Object.keys(store.priceListsByGroup), ...store.taxExemptGroups];
  const views = groupIds.map((groupId) => pricesOfGroup(store, groupId));
  for (const view of new Map(views.map((view) => [JSON.stringify(view), view])).values())
    if ((await tellBuyersOf({ ...context, currency: store.currency, ...view })) === MAILS_PER_JOB) return true;
  return false;
}
