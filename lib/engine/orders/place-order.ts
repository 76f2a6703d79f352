import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { isCartOf } from '@/lib/engine/cart/cart-rows';
import { contentsOf } from '@/lib/engine/cart/contents';
import { requireCouponsAsSeen } from '@/lib/engine/cart/coupons';
import { requireNeedsMet } from '@/lib/engine/cart/dependents';
import type { PricedCart } from '@/lib/engine/cart/price-cart';
import { priceCart } from '@/lib/engine/cart/price-cart';
import { carts } from '@/lib/engine/cart/schema';
import { isOnBackOrder } from '@/lib/engine/cart/wares';
import { outOfStock, takeStock } from '@/lib/engine/catalog/stock';
import { customerIdOf } from '@/lib/engine/customers/ownership';
import { priceAtDestination } from '@/lib/engine/pricing/price-basket';
import { takeUses } from '@/lib/engine/pricing/promotions/uses';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import { onlyRow } from '@/lib/platform/db/columns';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { currency, id, requiredText } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { grantDownloads } from './downloads/release';
import { draftOrder } from './draft-order';
import { orderPlaced, tellOfChange } from './events';
import { holdCards, payWithCards, requireDueAsSeen } from './gifts/card-payments';
import { oweGifts, recipientsByLine } from './gifts/order-gifts';
import { addToHistory } from './history';
import { amendedByHook } from './hooks/before-saving';
import { askForOrderNumber, takeOrderNumber } from './hooks/numbers';
import { confirmOrder } from './move-order';
import { withCustomFields } from './order-fields';
import { findOrder, isOrderOfCart, orderById } from './order-rows';
import { ownOrder, toOrderView } from './order-view';
import { viewOwnOrder } from './read-orders';
import { claimGifts } from './registries/purchases';
import { orderLines, orders } from './schema';
import { readStatuses } from './statuses';
import { takenBy } from './taken-stock';
export const placeOrder = defineOperation({
  name: 'placeOrder',
  summary: 'Turn a cart into an order. Sent again for the same cart, it gives the same order.',
  route: 'POST /carts/{id}/checkout',
  status: 201,
  access: 'public',
  input: z.object({
    id,
    paymentMethod: requiredText(100)
      .optional()
      .describe("The cart's, unless given. None is needed when nothing is due."),
    expectedTotal: z.int().min(0).describe('The total that the shopper saw and agreed to'),
    expectedCurrency: currency.optional().describe('The one that the shopper saw that total in'),
    expectedContents: requiredText(100).optional().describe("The cart's `contents` when the shopper saw it"),
    expectedDue: z
      .int()
      .min(0)
      .optional()
      .describe("The cart's `due` when the shopper saw it. Required with gift cards."),
    acceptsTerms: z.boolean().default(false),
    recipients: recipientsByLine,
  }),
  output: ownOrder,
  async run(context, { id, paymentMethod, expectedTotal, expectedCurrency, expectedContents, acceptsTerms, ...gifts }) {
    const { db, store, actor, now } = context;
    const stored = found((await db.select().from(carts).where(isCartOf(actor, id)).for('no key update'))[0]);
    if (stored.orderedAt) return viewOwnOrder(context, await findOrder(db, isOrderOfCart(actor, id)));
    if (!store.guestCheckout && actor.kind !== 'customer')
      throw new Problem('unauthenticated', { reason: 'refusals.noGuests' });

    const cart = { ...stored, paymentMethod: paymentMethod ?? stored.paymentMethod };
    const priced = await priceCart(context, cart);
    requireCouponsAsSeen(context, priced, expectedTotal);
    if (priced.totals.total === expectedTotal) requireDueAsSeen(priced, gifts.expectedDue);
    const draft = await withCustomFields(context, cart, draftOrder(context, cart, priced));
    if (expectedContents && expectedContents !== contentsOf(priced.lines, draft.currency))
      throw new Problem('cart_changed');
    requireNeedsMet(priced.lines, context.language);
    requireStillAsSeen(context, priced, expectedTotal, expectedCurrency);
    if (store.requiresTerms && !acceptsTerms) throw invalidField('acceptsTerms', 'acceptTerms');
    const acceptedTerms = store.requiresTerms ? (await readSettings(context)).terms : null;
    const statuses = await readStatuses(context);
    const amended = await amendedByHook(context, { cart, priced, draft, statuses });
    const chosenNumber = await askForOrderNumber(context, amended.draft, priced);

    await db
      .update(carts)
      .set({ orderedAt: now, updatedAt: now, customerId: draft.customerId })
      .where(eq(carts.id, id));
    const orderId = randomUUID();
    await takeUses(db, {
      id: orderId,
      email: draft.email,
      customerId: customerIdOf(actor),
      promotions: priced.promotions,
    });
    await holdCards(db, priced.giftCards);
    const tracked = await takeStock(context, orderId, priced.lines);
    const unpaid = onlyRow(
      await db
        .insert(orders)
        .values({ ...amended.draft, id: orderId, acceptedTerms, number: await takeOrderNumber(context, chosenNumber) })
        .returning(),
    );
    const lines = await db
      .insert(orderLines)
      .values(
        priced.lines.map((line, position) => ({
          ...line,
          orderId,
          position,
          options: line.optionOrder.map((name): [string, string] => [name, line.options[name] ?? '']),
          listPrice: line.listPrice && priceAtDestination(line.listPrice, line.taxClass, priced.terms.tax),
          wasBackOrdered: isOnBackOrder(store, line),
          ...takenBy(line, tracked),
        })),
      )
      .returning();
    await claimGifts(db, unpaid, priced);
    await addToHistory(context, unpaid, { kind: 'placed' });
    if (amended.staffComment) await addToHistory(context, unpaid, { kind: 'comment', comment: amended.staffComment });
    await oweGifts(context, unpaid, priced.lines, gifts.recipients);
    await orderPlaced.emit(context, unpaid);
    const order = await payWithCards(context, unpaid, priced.giftCards);
    if (order.confirmedAt) await confirmOrder(context, order);
    await grantDownloads(context, order, lines);
    await tellOfChange(context, order);
    return { ...toOrderView(context, await orderById(db, orderId), lines, statuses), key: order.key };
  },
});

function requireStillAsSeen(
  { currency, language }: StoreContext,
  { lines, totals }: PricedCart,
  expectedTotal: number,
  expectedCurrency = currency,
): void {
  const short = lines.find((line) => line.quantity > line.available);
  if (short) throw outOfStock(short, short.available);
  if (totals.total === expectedTotal && currency === expectedCurrency) return;
  throw new Problem('price_changed', {
    values: { total: formatMoney(totals.total, currency, language) },
    details: { totals, currency },
  });
}
