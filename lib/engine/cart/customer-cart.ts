import { and, desc, eq, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { changeOpenCart, insertCart, quantitiesIn, setQuantities } from './cart-rows';
import { MAX_LINES } from './limits';
import { type CartRow, cartView, viewCart } from './price-cart';
import { carts } from './schema';
import { readWares } from './wares';

async function latestOpenCart({ db, actor }: StoreContext): Promise<CartRow | undefined> {
  const [cart] = await db
    .select()
    .from(carts)
    .where(and(eq(carts.customerId, signedIn(actor, 'customer').id), isNull(carts.orderedAt)))
    .orderBy(desc(carts.updatedAt))
    .limit(1);
  return cart;
}

export const getMyCart = defineOperation({
  name: 'getMyCart',
  summary: "Read the signed-in customer's open cart in this store",
  route: 'GET /me/cart',
  access: 'customer',
  input: z.object({}),
  output: cartView,
  run: async (context) => viewCart(context, found(await latestOpenCart(context))),
});

export const mergeGuestCart = defineOperation({
  name: 'mergeGuestCart',
  summary: "Move a guest cart's lines into the signed-in customer's cart, up to what is in stock",
  route: 'POST /me/cart/merge',
  access: 'customer',
  input: z.object({ guestCartId: id }),
  output: cartView,
  async run(context, { guestCartId }) {
    const { db, actor } = context;
    // Two sign-ins at once would each find no cart, and make one.
    await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`cart ${signedIn(actor, 'customer').id}`}))`);
    const isOpenGuestCart = and(eq(carts.id, guestCartId), isNull(carts.customerId), isNull(carts.orderedAt));
    found((await db.select().from(carts).where(isOpenGuestCart).for('update'))[0]);
    const own = await latestOpenCart(context);
    const cart = own ? await changeOpenCart(context, own.id) : await insertCart(context);

    const merged = await quantitiesIn(db, cart.id);
    const arriving = await quantitiesIn(db, guestCartId);
    const wares = await readWares(context, [...arriving.keys()]);
    for (const [variantId, quantity] of arriving) {
      const capped = Math.min(quantity + (merged.get(variantId) ?? 0), wares.get(variantId)?.available ?? 0);
      if (capped > 0 && (merged.has(variantId) || merged.size < MAX_LINES)) merged.set(variantId, capped);
    }
    await setQuantities(db, cart.id, merged);
    await db.delete(carts).where(isOpenGuestCart);
    return viewCart(context, cart);
  },
});
