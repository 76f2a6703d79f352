import { and, eq, gt, gte, or, sql } from 'drizzle-orm';
import { changeOpenCart } from '@/lib/engine/cart/cart-rows';
import { cartLines, type carts } from '@/lib/engine/cart/schema';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { type Problem, wrongState } from '@/lib/platform/operations/problem';
import { unitsStillWanted } from './item-counts';
import { registries, registryCartLines, registryItems } from './schema';

type CartRow = typeof carts.$inferSelect;

export interface GiftUnits {
  variantId: string;
  itemId: string;
  quantity: number;
}

export interface CartGift extends GiftUnits {
  lineId: string;
  stillWanted: number;
  registry: Pick<typeof registries.$inferSelect, 'key' | 'title' | 'address'>;
}

const selectGifts = compiled((db, { cartId }: Given<{ cartId: string }>) =>
  db
    .select({
      lineId: cartLines.id,
      variantId: cartLines.variantId,
      inLine: cartLines.quantity,
      itemId: registryCartLines.itemId,
      quantity: registryCartLines.quantity,
      stillWanted: unitsStillWanted,
      registry: { key: registries.key, title: registries.title, address: registries.address },
    })
    .from(registryCartLines)
    .innerJoin(cartLines, eq(cartLines.id, registryCartLines.lineId))
    .innerJoin(registryItems, eq(registryItems.id, registryCartLines.itemId))
    .innerJoin(registries, eq(registries.id, registryItems.registryId))
    .where(and(eq(cartLines.cartId, cartId), eq(registries.isHidden, false)))
    .orderBy(cartLines.sequence, registryCartLines.itemId),
);

/** What was picked from a registry that guests can no longer see stays in the cart as ordinary goods. */
export async function readCartGifts({ db, store }: StoreContext, cartId: string): Promise<CartGift[]> {
  if (!store.offersRegistries) return [];
  const rows = await selectGifts(db, { cartId });

  // A line may have been cut to what is in stock.
  const left = new Map(rows.map(({ lineId, inLine }) => [lineId, inLine]));
  return rows.flatMap(({ inLine: _, ...gift }) => {
    const units = left.get(gift.lineId) ?? 0;
    const quantity = Math.min(gift.quantity, units);
    left.set(gift.lineId, units - quantity);
    return quantity > 0 ? { ...gift, quantity } : [];
  });
}

/** Makes gifts of units that have just been added. With its first gifts, a cart forgets where it was to go. */
export async function markAsGifts(context: StoreContext, cart: CartRow, arriving: GiftUnits[]): Promise<CartRow> {
  if (arriving.length === 0) return cart;
  const { db } = context;
  const hadGifts = (await readCartGifts(context, cart.id)).length > 0;
  const lines = await db.select().from(cartLines).where(eq(cartLines.cartId, cart.id));
  const marks = arriving.flatMap(({ variantId, itemId, quantity }) => {
    const line = lines.find((one) => one.variantId === variantId);
    return line ? { lineId: line.id, itemId, quantity: Math.min(quantity, line.quantity) } : [];
  });
  if (marks.length === 0) return cart;
  await db
    .insert(registryCartLines)
    .values(marks)
    .onConflictDoUpdate({
      target: [registryCartLines.storeId, registryCartLines.lineId, registryCartLines.itemId],
      set: { quantity: sql`registry_cart_lines.quantity + excluded.quantity` },
    });
  return hadGifts ? cart : changeOpenCart(context, cart.id, { shipsToOwner: null });
}

/** A line that is all one gift stays so at its new quantity. In any other, the shopper's own units change first. */
export async function followLine(db: Db, line: { id: string; quantity: number }, quantity: number): Promise<void> {
  const follows = or(gte(registryCartLines.quantity, line.quantity), gt(registryCartLines.quantity, quantity));
  await db
    .update(registryCartLines)
    .set({ quantity })
    .where(and(eq(registryCartLines.lineId, line.id), follows));
}

export const tooManyGifts = (name: string, stillWanted: number): Problem =>
  wrongState('tooManyGifts', { name, count: stillWanted });
