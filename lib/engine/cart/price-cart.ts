import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { address } from '@/lib/engine/customers/address';
import { type Offers, offersFor, paymentOffer, shippingOffer } from '@/lib/engine/pricing/methods';
import {
  lineAmounts,
  type PricedBasket,
  priceAtDestination,
  priceBasket,
  type TaxRules,
  totals,
} from '@/lib/engine/pricing/price-basket';
import { namedTax } from '@/lib/engine/pricing/tax';
import { taxRulesFor } from '@/lib/engine/pricing/tax-rules';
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
  pricesIncludeTax: z.boolean(),
  taxes: z.array(namedTax),
});
export type CartView = z.output<typeof cartView>;

export interface PricedCart extends PricedBasket<Ware & { id: string }> {
  tax: TaxRules;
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
  const [offers, tax] = await Promise.all([
    offersFor(context, { lines, destination: cart.shippingAddress }),
    taxRulesFor(context, cart.shippingAddress),
  ]);
  const shipping = offers.shipping.find(({ code }) => code === cart.shippingMethod) ?? offers.shipping[0];
  const charged = shipping && lines.length > 0 ? shipping : { price: 0, taxClass: null };
  return { ...priceBasket({ lines, shipping: charged, tax }), tax, offers, shipping };
}

export function toLineView(line: z.output<typeof lineView>): z.output<typeof lineView> {
  const { id, variantId, slug, name, options, sku, image, quantity, unitPrice, discount, tax, total } = line;
  return { id, variantId, slug, name, options, sku, image, quantity, unitPrice, discount, tax, total };
}

export async function viewCart(context: StoreContext, cart: CartRow): Promise<CartView> {
  return toCartView(context, cart, await priceCart(context, cart));
}

export function toCartView(
  context: StoreContext,
  cart: CartRow,
  { lines, totals, taxes, tax, offers, shipping }: PricedCart,
): CartView {
  return {
    id: cart.id,
    contents: contentsOf(lines),
    ordered: cart.orderedAt !== null,
    currency: context.store.currency,
    email: cart.email,
    shippingAddress: cart.shippingAddress,
    billingAddress: cart.billingAddress ?? cart.shippingAddress,
    shippingMethod: shipping?.code ?? null,
    shippingMethods: offers.shipping.map(({ code, name, price, taxClass }) => ({
      code,
      name,
      price: priceAtDestination(price, taxClass, tax),
    })),
    paymentMethods: offers.payment,
    lines: lines.map((line) => ({ ...toLineView(line), available: Math.min(line.available, line.quantity) })),
    totals,
    pricesIncludeTax: tax.pricesIncludeTax,
    taxes,
  };
}
