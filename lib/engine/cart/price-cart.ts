import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { address } from '@/lib/engine/customers/address';
import { type Offers, offersFor, paymentOffer, shippingOffer } from '@/lib/engine/pricing/methods';
import { lineAmounts, priceBasket, type Totals, totals } from '@/lib/engine/pricing/price-basket';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { contentsOf } from './contents';
import { cartLines, type carts } from './schema';
import { readWares, type Ware } from './wares';

export type CartRow = typeof carts.$inferSelect;

/** What a cart's line and an order's have in common. */
export const lineView = lineAmounts.extend({
  id,
  variantId: id,
  slug: z.string(),
  name: z.string(),
  options: z.record(z.string(), z.string()),
  sku: z.string().nullable(),
  image: z.string().nullable(),
});

export const cartView = z.object({
  id,
  contents: z.string().describe('A fingerprint of the goods, for `expectedContents` at checkout'),
  ordered: z.boolean(),
  currency: z.string(),
  email: z.string().nullable(),
  shippingAddress: address.nullable(),
  billingAddress: address.nullable(),
  shippingMethod: z.string().nullable(),
  shippingMethods: z.array(shippingOffer),
  paymentMethods: z.array(paymentOffer),
  lines: z.array(lineView.extend({ available: z.int().describe('How many of this quantity can be had now') })),
  totals,
});
export type CartView = z.output<typeof cartView>;

export interface PricedCart {
  lines: (Ware & z.output<typeof lineView>)[];
  totals: Totals;
  offers: Offers;
  /** The one chosen, or else the first on offer. */
  shipping: Offers['shipping'][number] | undefined;
}

export async function priceCart(context: StoreContext, cart: CartRow): Promise<PricedCart> {
  const stored = await context.db
    .select()
    .from(cartLines)
    .where(eq(cartLines.cartId, cart.id))
    .orderBy(cartLines.sequence);
  const wares = await readWares(
    context,
    stored.map((line) => line.variantId),
  );
  const lines = stored.flatMap(({ id, variantId, quantity }) => {
    const ware = wares.get(variantId);
    return ware ? { ...ware, id, quantity } : [];
  });
  const offers = await offersFor(context, { lines, destination: cart.shippingAddress });
  const shipping = offers.shipping.find(({ code }) => code === cart.shippingMethod) ?? offers.shipping[0];
  return { ...priceBasket({ lines, shipping: lines.length > 0 ? (shipping?.price ?? 0) : 0 }), offers, shipping };
}

export function toLineView(line: z.output<typeof lineView>): z.output<typeof lineView> {
  const { id, variantId, slug, name, options, sku, image, quantity, unitPrice, discount, tax, total } = line;
  return { id, variantId, slug, name, options, sku, image, quantity, unitPrice, discount, tax, total };
}

export async function viewCart(context: StoreContext, cart: CartRow): Promise<CartView> {
  const { lines, totals, offers, shipping } = await priceCart(context, cart);
  return {
    id: cart.id,
    contents: contentsOf(lines),
    ordered: cart.orderedAt !== null,
    currency: context.store.currency,
    email: cart.email,
    shippingAddress: cart.shippingAddress,
    billingAddress: cart.billingAddress ?? cart.shippingAddress,
    shippingMethod: shipping?.code ?? null,
    shippingMethods: offers.shipping,
    paymentMethods: offers.payment,
    lines: lines.map((line) => ({ ...toLineView(line), available: Math.min(line.available, line.quantity) })),
    totals,
  };
}
