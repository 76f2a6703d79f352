import { type SQL, sql } from 'drizzle-orm';
import { hashToken } from '@/lib/engine/access/login-tokens';
import { type Buyer, offerOf, type PriceFacts, priceFacts } from '@/lib/engine/catalog/prices/offers';
import { onlyRow } from '@/lib/platform/db/columns';
import { sumOf } from '@/lib/platform/money/amounts';
import { guest } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { TagValue } from './grammar';
import { linesOfCart, openCartOf } from './tags/built-in';
import type { Subject, Tag } from './tags/tag';

/** The basket that is being priced. It stands in for what the tags remember of the shopper's cart. */
export interface BasketFacts {
  /** Before discounts, in the store's own currency. */
  subtotal: number;
  productIds: string[];
}

/** Without either, a customer's open cart is read. */
export interface CartAtHand {
  basket?: BasketFacts;
  guestCartId?: string;
}

export interface Shopper {
  /** Null for a guest. */
  customerId: string | null;
  groupId: string | null;
  visitor?: string;
}

/** One shopper's values, by their tags' codes. */
export type Facts = Map<string, TagValue | null>;

export function shopperOf({ actor, store, visitor }: StoreContext): Shopper {
  return actor.kind === 'customer' && actor.poolId === store.poolId
    ? { customerId: actor.id, groupId: actor.groupId }
    : { customerId: null, groupId: null, visitor };
}

/** Over `shopper_profiles`. */
export function ownsProfile({ customerId, visitor }: Shopper): SQL {
  if (customerId) return sql`shopper_profiles.customer_id = ${customerId}::uuid`;
  return visitor ? sql`shopper_profiles.token_hash = ${hashToken(visitor)}` : sql`false`;
}

/** At the prices that the shopper's cart shows, in the store's own currency. `cartId` is a guest's cart. */
async function readBasket(
  { db, store, now }: StoreContext,
  { customerId, groupId }: Shopper,
  cartId: string | undefined,
): Promise<BasketFacts> {
  const cart = customerId
    ? openCartOf(sql`${customerId}::uuid`)
    : sql`select id from carts where id = ${cartId ?? null}::uuid and customer_id is null and ordered_at is null`;
  const priceList = groupId ? store.priceListsByGroup[groupId] : undefined;
  const buyer: Buyer = { store, now, priceList, currency: store.currency, actor: guest };
  const lines = await db.execute<{ id: string; quantity: number; prices: PriceFacts }>(
    sql`select listing_prices.product_id as id, cart_lines.quantity, ${priceFacts(buyer)} as prices from ${linesOfCart(cart)}`,
  );
  return {
    subtotal: sumOf(lines.map(({ prices, quantity }) => offerOf(buyer, prices, quantity).price * quantity)),
    productIds: [...new Set(lines.map(({ id }) => id))],
  };
}

const isOfBasket = ({ code }: Tag): boolean => code === 'cartTotal' || code === 'productsInCart';

/** At most two queries, however many tags. */
export async function readFacts(
  context: StoreContext,
  shopper: Shopper,
  tags: Tag[],
  cart: CartAtHand = {},
): Promise<Facts> {
  const { db, store, now } = context;
  const facts: Facts = new Map();
  if (tags.some(isOfBasket)) {
    const { subtotal, productIds } = cart.basket ?? (await readBasket(context, shopper, cart.guestCartId));
    facts.set('cartTotal', subtotal).set('productsInCart', productIds);
  }
  const others = [...new Set(tags)].filter((tag) => !isOfBasket(tag));
  if (others.length === 0 || !(shopper.customerId || shopper.visitor)) return facts;

  const subject: Subject = {
    ...{ store, now, ownsProfile: ownsProfile(shopper) },
    customerId: sql`${shopper.customerId}::uuid`,
    groupId: sql`${shopper.groupId}::uuid`,
  };
  const columns = others.map((tag) => sql`to_json(${tag.valueFor(subject)})`);
  const { values } = onlyRow(
    await db.execute<{ values: (TagValue | null)[] }>(
      sql`select to_json(array[${sql.join(columns, sql`, `)}]) as "values"`,
    ),
  );
  for (const [at, { code }] of others.entries()) facts.set(code, values[at] ?? null);
  return facts;
}
