import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { topUp } from '@/lib/engine/cart/cart-lines';
import { changeOpenCart, quantitiesIn } from '@/lib/engine/cart/cart-rows';
import { markAsGifts, readCartGifts } from '@/lib/engine/cart/registries/cart-gifts';
import { carts } from '@/lib/engine/cart/schema';
import { readWares } from '@/lib/engine/cart/wares';
import { customerIdOf } from '@/lib/engine/customers/ownership';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { cartReminders } from './schema';

// The link gives the goods, and never the cart: a mail gets forwarded, and a cart holds addresses.

async function remindedCart(db: Db, token: string): Promise<{ id: string; customerId: string | null }> {
  const rows = await db
    .select({ id: carts.id, customerId: carts.customerId })
    .from(cartReminders)
    .innerJoin(carts, eq(carts.id, cartReminders.cartId))
    .where(and(eq(cartReminders.token, token), isNull(carts.orderedAt)));
  return found(rows[0]);
}

export const getRemindedCart = defineOperation({
  name: 'getRemindedCart',
  summary: 'Read the goods of a cart, by the token in a reminder',
  route: 'GET /cart-reminders/{token}',
  access: 'public',
  input: z.object({ token: id, cartId: id.optional().describe("The caller's own cart") }),
  output: z.object({
    isOwn: z.boolean().describe('The caller has this very cart already'),
    needsSignIn: z.boolean().describe("It is a customer's, and the caller is a guest"),
    lines: z.array(
      z.object({
        variantId: id,
        name: z.string(),
        options: z.string(),
        image: z.string().nullable(),
        quantity: z.int(),
      }),
    ),
  }),
  async run(context, { token, cartId }) {
    const { db, actor } = context;
    const cart = await remindedCart(db, token);
    const quantities = await quantitiesIn(db, cart.id);
    const wares = await readWares(context, [...quantities.keys()]);
    const lines = [...quantities].flatMap(([variantId, quantity]) => {
      const ware = wares.get(variantId);
      if (!ware?.published) return [];
      const options = Object.values(ware.options).filter(Boolean).join(' / ');
      return { variantId, name: ware.name, options, image: ware.image, quantity };
    });
    return { isOwn: cart.id === cartId, needsSignIn: cart.customerId !== null && !customerIdOf(actor), lines };
  },
});

export const restoreRemindedCart = defineOperation({
  name: 'restoreRemindedCart',
  summary: "Top the caller's cart up with the goods of a reminder, as far as they are in stock",
  route: 'POST /cart-reminders/{token}',
  access: 'public',
  input: z.object({ token: id, cartId: id }),
  output: z.object({ short: z.int().describe('How many variants could not be added in full') }),
  async run(context, { token, cartId }) {
    const { db } = context;
    const cart = await changeOpenCart(context, cartId);
    const held = await quantitiesIn(db, cartId);
    const { id: leftId } = await remindedCart(db, token);
    const short = await topUp(context, cartId, await quantitiesIn(db, leftId));

    // Only what has just been added, so that none of the caller's own goods turn into gifts.
    const filled = await quantitiesIn(db, cartId);
    const gifts = (await readCartGifts(context, leftId)).flatMap((gift) => {
      const added = (filled.get(gift.variantId) ?? 0) - (held.get(gift.variantId) ?? 0);
      return added > 0 ? { ...gift, quantity: Math.min(gift.quantity, added) } : [];
    });
    await markAsGifts(context, cart, gifts);
    return { short };
  },
});
