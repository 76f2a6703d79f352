import { and, eq, type SQL, sql } from 'drizzle-orm';
import { customerIdOf, isOpenTo } from '@/lib/engine/customers/ownership';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { Actor } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found, Problem } from '@/lib/platform/operations/problem';
import type { CartRow } from './price-cart';
import { cartLines, carts } from './schema';

export const isCartOf = (actor: Actor, id: string): SQL | undefined =>
  and(eq(carts.id, id), isOpenTo(actor, carts.customerId));

export async function insertCart({ db, actor, now }: StoreContext): Promise<CartRow> {
  return onlyRow(
    await db
      .insert(carts)
      .values({ customerId: customerIdOf(actor), updatedAt: now })
      .returning(),
  );
}

/** Writing to the cart's row also locks it, so changes to one cart and its checkout take turns. */
export async function changeOpenCart(
  { db, actor, now }: StoreContext,
  id: string,
  change: Partial<CartRow> = {},
): Promise<CartRow> {
  const [cart] = await db
    .update(carts)
    .set({ ...change, updatedAt: now })
    .where(isCartOf(actor, id))
    .returning();
  if (found(cart).orderedAt) throw new Problem('cart_closed');
  return found(cart);
}

/** A variant that is in the cart already keeps its line and its place. */
export async function setQuantities(db: Db, cartId: string, quantities: Map<string, number>): Promise<void> {
  if (quantities.size === 0) return;
  await db
    .insert(cartLines)
    .values([...quantities].map(([variantId, quantity]) => ({ cartId, variantId, quantity })))
    .onConflictDoUpdate({
      target: [cartLines.storeId, cartLines.cartId, cartLines.variantId],
      set: { quantity: sql`excluded.quantity` },
    });
}

export async function quantitiesIn(db: Db, cartId: string): Promise<Map<string, number>> {
  const lines = await db.select().from(cartLines).where(eq(cartLines.cartId, cartId)).orderBy(cartLines.sequence);
  return new Map(lines.map(({ variantId, quantity }) => [variantId, quantity]));
}
