import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { addWhatIsAvailable } from '@/lib/engine/cart/cart-lines';
import { changeOpenCart, insertCart } from '@/lib/engine/cart/cart-rows';
import { cartView, viewCart } from '@/lib/engine/cart/price-cart';
import { isOpenTo } from '@/lib/engine/customers/ownership';
import { paymentOffer, toPaymentOffer } from '@/lib/engine/pricing/offers';
import { signedIn } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput } from '@/lib/platform/operations/paging';
import { wrongState } from '@/lib/platform/operations/problem';
import { asShopperSeesIt } from './history';
import { moveOrder } from './move-order';
import type { OrderRow } from './order-rows';
import { findOrder, isOrder, isShoppersOrder, lockOrder, readLines } from './order-rows';
import { orderView } from './order-view';
import { closeAttempts } from './payments/check-attempts';
import type { PaymentRow } from './payments/payment-rows';
import { readPayments } from './payments/payment-rows';
import { paymentStatuses } from './payments/schema';
import { awaitsGateway, waysToPay } from './payments/ways-to-pay';
import { orderRecords, readOrderPage, readRecords, viewOrder, viewOrders } from './read-orders';
import { returnDeadline } from './returns/return-rows';
import { orders } from './schema';
import { CANCELLED } from './statuses';

export const shopperOrder = orderView.extend({
  ...orderRecords.shape,
  lastPayment: z.enum(paymentStatuses).nullable().describe('How the latest attempt at paying stands'),
  paymentMethods: z.array(paymentOffer).describe('The ways in which it can be paid now'),
  canCancel: z.boolean(),
  returnUntil: instant.nullable().describe('Null while no return can be asked for'),
});

export type ShopperOrder = z.output<typeof shopperOrder>;

/** Once it is invoiced, or money is on its way, cancelling is for staff. */
function mayShopperCancel(order: OrderRow, attempts: PaymentRow[]): boolean {
  return awaitsGateway(order) && order.paid === 0 && !attempts.some(({ status }) => status === 'processing');
}

export async function viewAsShopper(context: StoreContext, order: OrderRow): Promise<ShopperOrder> {
  const [view, records, attempts] = await Promise.all([
    viewOrder(context, order),
    readRecords(context, order),
    readPayments(context.db, order),
  ]);
  const isUnderWay = attempts.some(({ status }) => status === 'processing');
  const hasUnitsLeft = view.lines.some(({ quantity, returned }) => returned < quantity);
  return {
    ...view,
    ...records,
    history: asShopperSeesIt(records.history),
    lastPayment: attempts.at(-1)?.status ?? null,
    paymentMethods: isUnderWay ? [] : (await waysToPay(context, order)).map(toPaymentOffer),
    canCancel: mayShopperCancel(order, attempts),
    returnUntil: (hasUnitsLeft && returnDeadline(context, order)?.toISOString()) || null,
  };
}

export const listMyOrders = defineOperation({
  name: 'listMyOrders',
  summary: "List the signed-in customer's orders in this store, newest first",
  route: 'GET /me/orders',
  access: 'customer',
  input: pagingInput,
  output: pageOf(orderView),
  async run(context, paging) {
    const page = await readOrderPage(context.db, eq(orders.customerId, signedIn(context.actor, 'customer').id), paging);
    return { ...page, items: await viewOrders(context, page.items) };
  },
});

export const getMyOrder = defineOperation({
  name: 'getMyOrder',
  summary: "Read one's own order by its unguessable id",
  route: 'GET /orders/{id}',
  access: 'public',
  input: z.object({ id }),
  output: shopperOrder,
  run: async (context, { id }) =>
    viewAsShopper(context, await findOrder(context.db, isShoppersOrder(context.actor, id))),
});

export const getCartOrder = defineOperation({
  name: 'getCartOrder',
  summary: 'Read the order that a cart has become',
  route: 'GET /carts/{id}/order',
  access: 'public',
  input: z.object({ id }),
  output: orderView,
  run: async (context, { id }) =>
    viewOrder(
      context,
      await findOrder(context.db, sql`${eq(orders.cartId, id)} and ${isOpenTo(context.actor, orders.customerId)}`),
    ),
});

export const cancelMyOrder = defineOperation({
  name: 'cancelMyOrder',
  summary: 'Give up an order that still waits for its online payment',
  route: 'POST /orders/{id}/cancel',
  access: 'public',
  callsOut: true,
  rateLimited: true,
  input: z.object({ id }),
  output: shopperOrder,
  async run(context, { id }) {
    const seen = await findOrder(context.db, isShoppersOrder(context.actor, id));
    if (awaitsGateway(seen)) await closeAttempts(context, await readPayments(context.db, seen));
    return context.step(async (inside) => {
      const order = await lockOrder(inside.db, isOrder(id));
      if (!mayShopperCancel(order, await readPayments(inside.db, order))) throw wrongState('cannotCancel');
      return viewAsShopper(inside, await moveOrder(inside, order, CANCELLED));
    });
  },
});

export const buyAgain = defineOperation({
  name: 'buyAgain',
  summary: "Put an order's goods into a cart at today's prices, as far as they can still be had",
  route: 'POST /orders/{id}/buy-again',
  access: 'public',
  input: z.object({ id, cartId: id.optional().describe('An open cart to add to. Without one, a new cart is made.') }),
  output: z.object({ cart: cartView, short: z.int().describe('How many lines could not be added in full') }),
  async run(context, { id, cartId }) {
    const order = await findOrder(context.db, isShoppersOrder(context.actor, id));
    const cart = cartId ? await changeOpenCart(context, cartId) : await insertCart(context);
    const lines = await readLines(context.db, [order.id]);
    const short = await addWhatIsAvailable(
      context,
      cart.id,
      new Map(lines.map(({ variantId, quantity }) => [variantId, quantity])),
    );
    return { cart: await viewCart(context, cart), short };
  },
});
