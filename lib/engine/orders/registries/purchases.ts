import { and, eq, lte, sql } from 'drizzle-orm';
import type { PricedCart } from '@/lib/engine/cart/price-cart';
import { type GiftUnits, tooManyGifts } from '@/lib/engine/cart/registries/cart-gifts';
import { unitsStillWanted } from '@/lib/engine/cart/registries/item-counts';
import { registries, registryItems } from '@/lib/engine/cart/registries/schema';
import { orderChanged } from '@/lib/engine/orders/events';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { isPaidUp, paidUnits, unitsTakenBack } from '@/lib/engine/orders/paid-units';
import { orderLines, orders } from '@/lib/engine/orders/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { Listener } from '@/lib/platform/events/events';
import { found } from '@/lib/platform/operations/problem';
import { registryOrderLines } from './schema';

/** At checkout. Of two guests who order the same last gift, the second is refused. */
export async function claimGifts(db: Db, order: OrderRow, { gifting: { gifts }, lines }: PricedCart): Promise<void> {
  if (gifts.length === 0) return;
  const isClaimed = isAnyOf(
    registryItems.id,
    gifts.map(({ itemId }) => itemId),
  );
  await db.select().from(registryItems).where(isClaimed).orderBy(registryItems.id).for('no key update');
  // A statement of its own, which sees what was ordered while the lock was waited for.
  const items = await db.select({ id: registryItems.id, units: unitsStillWanted }).from(registryItems).where(isClaimed);
  for (const { itemId, lineId, quantity } of gifts) {
    const stillWanted = items.find(({ id }) => id === itemId)?.units ?? 0;
    if (quantity > stillWanted) throw tooManyGifts(found(lines.find(({ id }) => id === lineId)).name, stillWanted);
  }
  await db
    .insert(registryOrderLines)
    .values(gifts.map(({ lineId, itemId, quantity }) => ({ orderId: order.id, lineId, itemId, quantity })));
}

/** By the line's id, of an order that still waits for money. */
async function unpaidUnits(db: Db, order: OrderRow): Promise<Map<string, number>> {
  if (isPaidUp(order) || order.stage === 'cancelled' || order.paymentStatus === 'refunded') return new Map();
  const rows = await db
    .select({ id: orderLines.id, units: sql<number>`(order_lines.quantity - coalesce(${unitsTakenBack}, 0))::int` })
    .from(orderLines)
    .innerJoin(orders, eq(orders.id, orderLines.orderId))
    .where(eq(orders.id, order.id));
  return new Map(rows.map(({ id, units }) => [id, units]));
}

function takeFrom(units: Map<string, number>, lineId: string, most: number): number {
  const left = units.get(lineId) ?? 0;
  units.set(lineId, Math.max(0, left - most));
  return Math.min(left, most);
}

/** Where only a part of a line was a gift, a refund is taken to be of the buyer's own units first. */
export const recountGifts: Listener = orderChanged.listener(async ({ db }, order) => {
  const isOfOrder = eq(registryOrderLines.orderId, order.id);
  const gifts = await db.select().from(registryOrderLines).where(isOfOrder).orderBy(registryOrderLines.itemId);
  if (gifts.length === 0) return;
  const [paid, unpaid] = [await paidUnits(db, order), await unpaidUnits(db, order)];
  for (const { lineId, itemId, quantity } of gifts) {
    await db
      .update(registryOrderLines)
      .set({ received: takeFrom(paid, lineId, quantity), unpaid: takeFrom(unpaid, lineId, quantity) })
      .where(and(isOfOrder, eq(registryOrderLines.lineId, lineId), eq(registryOrderLines.itemId, itemId)));
  }
});

/** A cancelled order's gifts are gifts again in the next cart, unless the buyer's link has been renewed since. */
export async function giftsToBuyAgain(db: Db, order: OrderRow): Promise<GiftUnits[]> {
  if (order.stage !== 'cancelled') return [];
  return db
    .select({
      variantId: registryItems.variantId,
      itemId: registryOrderLines.itemId,
      quantity: registryOrderLines.quantity,
    })
    .from(registryOrderLines)
    .innerJoin(registryItems, eq(registryItems.id, registryOrderLines.itemId))
    .innerJoin(registries, eq(registries.id, registryItems.registryId))
    .where(and(eq(registryOrderLines.orderId, order.id), lte(registries.keyIssuedAt, order.createdAt)));
}
