import { and, desc, eq, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { addWhatIsAvailable } from './cart-lines';
import { changeOpenCart, insertCart, quantitiesIn } from './cart-rows';
import { MOST_COUPONS } from './coupons';
import { MAX_GIFT_CARDS } from './limits';
import { type CartRow, cartView, viewCart } from './price-cart';
import { markAsGifts, readCartGifts } from './registries/cart-gifts';
import { carts } from './schema';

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
  summary: "Move a guest cart's lines and coupons into the signed-in customer's cart, up to what is in stock",
  route: 'POST /me/cart/merge',
  access: 'customer',
  input: z.object({ guestCartId: id }),
  output: cartView,
  async run(context, { guestCartId }) {
    const { db, actor } = context;
    // Two sign-ins at once would each find no cart, and make one.
    await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`cart ${signedIn(actor, 'customer').id}`}))`);
    const isOpenGuestCart = and(eq(carts.id, guestCartId), isNull(carts.customerId), isNull(carts.orderedAt));
    const guestCart = found((await db.select().from(carts).where(isOpenGuestCart).for('update'))[0]);
    const own = await latestOpenCart(context);
    const cart = own ? await changeOpenCart(context, own.id) : await insertCart(context);

    await addWhatIsAvailable(context, cart.id, await quantitiesIn(db, guestCartId));
    await markAsGifts(context, cart, await readCartGifts(context, guestCartId));
    await db.delete(carts).where(isOpenGuestCart);
    const coupons = [...new Set([...guestCart.coupons, ...cart.coupons])].slice(0, MOST_COUPONS);
    const giftCardIds = [...new Set([...guestCart.giftCardIds, ...cart.giftCardIds])].slice(0, MAX_GIFT_CARDS);
    return viewCart(context, await changeOpenCart(context, cart.id, { coupons, giftCardIds }));
  },
});
