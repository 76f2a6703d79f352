import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { isCartOf } from '@/lib/engine/cart/cart-rows';
import { contentsOf } from '@/lib/engine/cart/contents';
import { type CartRow, type PricedCart, priceCart } from '@/lib/engine/cart/price-cart';
import { carts } from '@/lib/engine/cart/schema';
import { outOfStock, takeStock } from '@/lib/engine/catalog/stock';
import { customerIdOf } from '@/lib/engine/customers/ownership';
import { requireTaxRegion } from '@/lib/engine/pricing/tax-rules';
import { onlyRow } from '@/lib/platform/db/columns';
import { formatMoney } from '@/lib/platform/money/amounts';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { nextOrderNumber } from './order-numbers';
import { orderView, toOrderView } from './order-view';
import { readOrder } from './read-orders';
import { orderLines, orders } from './schema';

type NewOrder = Omit<typeof orders.$inferInsert, 'number'>;

/** Locks are always taken in this order: the cart, the variants by id, the store's counter. */
export const placeOrder = defineOperation({
  name: 'placeOrder',
  summary: 'Turn a cart into an order. Sent again for the same cart, it gives the same order.',
  route: 'POST /carts/{id}/checkout',
  status: 201,
  access: 'public',
  input: z.object({
    id,
    paymentMethod: requiredText(100),
    expectedTotal: z.int().min(0).describe('The total that the shopper saw and agreed to'),
    expectedContents: requiredText(100).optional().describe("The cart's `contents` when the shopper saw it"),
  }),
  output: orderView,
  async run(context, { id, paymentMethod, expectedTotal, expectedContents }) {
    const { db, actor, now } = context;
    const cart = found((await db.select().from(carts).where(isCartOf(actor, id)).for('no key update'))[0]);
    if (cart.orderedAt) return readOrder(db, eq(orders.cartId, id));

    const priced = await priceCart(context, cart);
    const draft = draftOrder(context, cart, priced, paymentMethod);
    if (expectedContents && expectedContents !== contentsOf(priced.lines)) throw new Problem('cart_changed');
    requireStillAsSeen(context, priced, expectedTotal);
    await db
      .update(carts)
      .set({ orderedAt: now, updatedAt: now, customerId: draft.customerId })
      .where(eq(carts.id, id));
    await takeStock(context, priced.lines);

    const order = onlyRow(
      await db
        .insert(orders)
        .values({ ...draft, number: await nextOrderNumber(db) })
        .returning(),
    );
    const lines = priced.lines.map((line, position) => ({
      ...line,
      orderId: order.id,
      position,
      options: Object.entries(line.options),
    }));
    return toOrderView(order, await db.insert(orderLines).values(lines).returning());
  },
});

function draftOrder(context: StoreContext, cart: CartRow, priced: PricedCart, paymentMethod: string): NewOrder {
  const { store, actor, language, now } = context;
  const email = cart.email ?? (actor.kind === 'customer' ? actor.email : null);
  const payment = priced.offers.payment.find(({ code }) => code === paymentMethod);
  if (priced.lines.length === 0) throw new Problem('cart_empty');
  if (!email) throw invalidField('email', 'required');
  if (!cart.shippingAddress) throw invalidField('shippingAddress', 'required');
  requireTaxRegion(priced.tax, cart.shippingAddress);
  if (!priced.shipping) throw invalidField('shippingMethod', 'unknownMethod');
  if (!payment) throw invalidField('paymentMethod', 'unknownMethod');
  return {
    cartId: cart.id,
    customerId: customerIdOf(actor),
    placedBy: actor.kind === 'customer' ? actor.assistant : null,
    email,
    language,
    currency: store.currency,
    pricesIncludeTax: store.pricesIncludeTax,
    shippingAddress: cart.shippingAddress,
    billingAddress: cart.billingAddress ?? cart.shippingAddress,
    shippingMethod: priced.shipping.code,
    shippingName: priced.shipping.name,
    paymentMethod,
    paymentName: payment.name,
    paymentInstructions: payment.instructions,
    ...priced.totals,
    taxes: priced.taxes,
    createdAt: now,
  };
}

function requireStillAsSeen(
  { store, language }: StoreContext,
  { lines, totals }: PricedCart,
  expectedTotal: number,
): void {
  const short = lines.find((line) => line.quantity > line.available);
  if (short) throw outOfStock(short, short.available);
  if (totals.total === expectedTotal) return;
  throw new Problem('price_changed', {
    values: { total: formatMoney(totals.total, store.currency, language) },
    details: { totals },
  });
}
