import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { addWhatIsAvailable } from '@/lib/engine/cart/cart-lines';
import { changeOpenCart, insertCart } from '@/lib/engine/cart/cart-rows';
import { cartView, viewCart } from '@/lib/engine/cart/price-cart';
import { markAsGifts } from '@/lib/engine/cart/registries/cart-gifts';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput } from '@/lib/platform/operations/paging';
import { wrongState } from '@/lib/platform/operations/problem';
import { moveOrder } from './move-order';
import { findOrder, isOrder, isOrderOfCart, isShoppersOrder, lockOrder, readLines } from './order-rows';
import { ownOrder } from './order-view';
import { closeAttempts } from './payments/check-attempts';
import { readPayments } from './payments/payment-rows';
import { awaitsGateway } from './payments/ways-to-pay';
import { readOrderPage, viewOwnOrder, viewOwnOrders } from './read-orders';
import { giftsToBuyAgain } from './registries/purchases';
import { orders } from './schema';
import { mayShopperCancel, shopperOrder, viewAsShopper } from './shopper-order-view';
import { CANCELLED } from './statuses';

export const listMyOrders = defineOperation({
  name: 'listMyOrders',
  summary: "List the signed-in customer's orders in this store, newest first",
  route: 'GET /me/orders',
  access: 'customer',
  input: pagingInput,
  output: pageOf(ownOrder),
  async run(context, paging) {
    const page = await readOrderPage(context.db, eq(orders.customerId, signedIn(context.actor, 'customer').id), paging);
    return { ...page, items: await viewOwnOrders(context, page.items) };
  },
});

export const getMyOrder = defineOperation({
  name: 'getMyOrder',
  summary: "Read one's own order by its unguessable key",
  route: 'GET /orders/{key}',
  access: 'public',
  input: z.object({ key: id }),
  output: shopperOrder,
  run: async (context, { key }) =>
    viewAsShopper(context, await findOrder(context.db, isShoppersOrder(context.actor, key))),
});

export const getCartOrder = defineOperation({
  name: 'getCartOrder',
  summary: 'Read the order that a cart has become',
  route: 'GET /carts/{id}/order',
  access: 'public',
  input: z.object({ id }),
  output: ownOrder,
  run: async (context, { id }) => viewOwnOrder(context, await findOrder(context.db, isOrderOfCart(context.actor, id))),
});

export const cancelMyOrder = defineOperation({
  name: 'cancelMyOrder',
  summary: 'Give up an order that still waits for its online payment',
  route: 'POST /orders/{key}/cancel',
  access: 'public',
  callsOut: true,
  rateLimited: true,
  input: z.object({ key: id }),
  output: shopperOrder,
  async run(context, { key }) {
    const seen = await findOrder(context.db, isShoppersOrder(context.actor, key));
    if (awaitsGateway(seen)) await closeAttempts(context, await readPayments(context.db, seen));
    return context.step(async (inside) => {
      const order = await lockOrder(inside.db, isOrder(seen.id));
      if (!mayShopperCancel(order, await readPayments(inside.db, order))) throw wrongState('cannotCancel');
      return viewAsShopper(inside, await moveOrder(inside, order, CANCELLED));
    });
  },
});

export const buyAgain = defineOperation({
  name: 'buyAgain',
  summary: "Put an order's goods into a cart at today's prices, as far as they can still be had",
  route: 'POST /orders/{key}/buy-again',
  access: 'public',
  input: z.object({
    key: id,
    cartId: id.optional().describe('An open cart to add to. Without one, a new cart is made.'),
  }),
  output: z.object({ cart: cartView, short: z.int().describe('How many lines could not be added in full') }),
  async run(context, { key, cartId }) {
    const order = await findOrder(context.db, isShoppersOrder(context.actor, key));
    const cart = cartId ? await changeOpenCart(context, cartId) : await insertCart(context);
    const lines = await readLines(context.db, [order.id]);
    const short = await addWhatIsAvailable(
      context,
      cart.id,
      new Map(lines.map(({ variantId, quantity }) => [variantId, quantity])),
    );
    const filled = await markAsGifts(context, cart, await giftsToBuyAgain(context.db, order));
    return { cart: await viewCart(context, filled), short };
  },
});
