import { and, eq, gte, lte, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { addCartLine } from '@/lib/engine/cart/cart-lines';
import { changeOpenCart, insertCart } from '@/lib/engine/cart/cart-rows';
import { MAX_QUANTITY } from '@/lib/engine/cart/limits';
import { cartView, viewCart } from '@/lib/engine/cart/price-cart';
import { markAsGifts, readCartGifts, tooManyGifts } from '@/lib/engine/cart/registries/cart-gifts';
import { recipient, toRecipient } from '@/lib/engine/cart/registries/gifting';
import { registries } from '@/lib/engine/cart/registries/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { day, id, requiredText } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import {
  holdsWords,
  type RegistryRow,
  readRegistryItems,
  registryHeading,
  registryItem,
  toHeading,
} from './registry-views';

const registryCard = registryHeading.extend({
  key: id,
  place: recipient.pick({ city: true, region: true, country: true }),
});
export type RegistryCard = z.output<typeof registryCard>;

const guestRegistry = registryCard.extend({ items: z.array(registryItem) });
export type GuestRegistry = z.output<typeof guestRegistry>;

function toCard(registry: RegistryRow): RegistryCard {
  const { city, region, country } = toRecipient(registry.address);
  return { key: registry.key, ...toHeading(registry), place: { city, region, country } };
}

const isShown = eq(registries.isHidden, false);
const isOpenedBy = (key: string): SQL | undefined => and(eq(registries.key, key), isShown);

export const searchRegistries = defineOperation({
  name: 'searchRegistries',
  summary: 'Find public gift registries by name, by date or by both, those nearest to today first',
  route: 'GET /registries',
  access: 'public',
  feature: 'offersRegistries',
  rateLimited: true,
  input: pagingInput.extend({
    q: requiredText(100).min(2).optional().describe('Words of the names or the title'),
    from: day.optional().describe("The event's earliest date"),
    to: day.optional().describe('Its latest'),
  }),
  output: pageOf(registryCard),
  async run({ db, now }, { q, from, to, ...paging }) {
    if (!q && !from && !to) throw invalidField('q', 'nameOrDate');
    if (from && to && to < from) throw invalidField('to', 'beforeFirstDay');
    const where = and(
      eq(registries.isPublic, true),
      isShown,
      q ? holdsWords(sql`${registries.names} || ' ' || ${registries.title}`, q) : undefined,
      from ? gte(registries.eventDate, from) : undefined,
      to ? lte(registries.eventDate, to) : undefined,
    );
    const [rows, total] = await Promise.all([
      db
        .select()
        .from(registries)
        .where(where)
        .orderBy(sql`abs(${registries.eventDate} - ${now.toISOString().slice(0, 10)}::date)`, registries.id)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(registries, where),
    ]);
    return toPage(rows.map(toCard), total, paging);
  },
});

export const getRegistry = defineOperation({
  name: 'getRegistry',
  summary: "Read a gift registry by the key in its link, at the reader's prices",
  route: 'GET /registries/{key}',
  access: 'public',
  feature: 'offersRegistries',
  input: z.object({ key: id }),
  output: guestRegistry,
  async run(context, { key }) {
    const registry = found((await context.db.select().from(registries).where(isOpenedBy(key)))[0]);
    const items = await readRegistryItems(context, registry.id);
    return { ...toCard(registry), items: items.filter(({ availability }) => availability !== 'withdrawn') };
  },
});

export const addGiftToCart = defineOperation({
  name: 'addGiftToCart',
  summary: "Put a registry's item into a cart as a gift, up to what is still wanted",
  route: 'POST /registries/{key}/gifts',
  access: 'public',
  feature: 'offersRegistries',
  input: z.object({
    key: id,
    itemId: id,
    quantity: z.int().min(1).max(MAX_QUANTITY).default(1),
    cartId: id.optional().describe('An open cart to add to. Without one, a new cart is made.'),
  }),
  output: cartView,
  async run(context, { key, itemId, quantity, cartId }) {
    const cart = cartId ? await changeOpenCart(context, cartId) : await insertCart(context);
    // Renewing the link waits for this, and so cannot miss the gift.
    const [registry] = await context.db.select().from(registries).where(isOpenedBy(key)).for('key share');
    const items = await readRegistryItems(context, found(registry).id);
    const { variantId, name, stillWanted } = found(
      items.find(({ id, availability }) => id === itemId && availability !== 'withdrawn'),
    );
    const held = (await readCartGifts(context, cart.id)).find((gift) => gift.itemId === itemId)?.quantity ?? 0;
    if (quantity > stillWanted) throw tooManyGifts(name, stillWanted);
    if (quantity + held > stillWanted) throw wrongState('giftInCart', { held, count: stillWanted });
    await addCartLine.run(context, { id: cart.id, variantId, quantity });
    return viewCart(context, await markAsGifts(context, cart, [{ variantId, itemId, quantity }]));
  },
});
