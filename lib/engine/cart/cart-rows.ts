import { and, eq, type SQL, sql } from 'drizzle-orm';
import { customerIdOf, isOpenTo } from '@/lib/engine/customers/ownership';
import { onlyRow } from '@/lib/platform/db/columns';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import type { Actor } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found, Problem } from '@/lib/platform/operations/problem';
import type { CartRow } from './price-cart';
import { cartLines, carts } from './schema';

type LineRow = typeof cartLines.$inferSelect;

export const isCartOf = (actor: Actor, id: string): SQL | undefined =>
  and(eq(carts.id, id), isOpenTo(actor, carts.customerId));

const insertRow = compiled((db, values: Given<Pick<CartRow, 'customerId' | 'updatedAt'>>) =>
  db.insert(carts).values({ customerId: values.customerId, updatedAt: values.updatedAt }).returning(),
);

export async function insertCart({ db, actor, now }: StoreContext): Promise<CartRow> {
  return onlyRow(await insertRow(db, { customerId: customerIdOf(actor), updatedAt: now }));
}

export const readCartLines = compiled((db, { cartId }: Given<{ cartId: string }>) =>
  db.select().from(cartLines).where(eq(cartLines.cartId, cartId)).orderBy(cartLines.sequence),
);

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
export async function setQuantities(db: Db, cartId: string, quantities: Map<string, number>): Promise<LineRow[]> {
  if (quantities.size === 0) return [];
  const lines = await db
    .insert(cartLines)
    .values([...quantities].map(([variantId, quantity]) => ({ cartId, variantId, quantity })))
    .onConflictDoUpdate({
      target: [cartLines.storeId, cartLines.cartId, cartLines.variantId],
      set: { quantity: sql`excluded.quantity` },
    })
    .returning();
  return lines.sort((a, b) => a.sequence - b.sequence);
}

export async function quantitiesIn(db: Db, cartId: string): Promise<Map<string, number>> {
  const lines = await readCartLines(db, { cartId });
  return new Map(lines.map(({ variantId, quantity }) => [variantId, quantity]));
}
