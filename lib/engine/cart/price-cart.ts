import { z } from 'zod';
import { partView, toPartView } from '@/lib/engine/catalog/bundles/parts';
import { offerOf } from '@/lib/engine/catalog/prices/offers';
import { needs } from '@/lib/engine/catalog/relations/needs';
import { filledAddress } from '@/lib/engine/customers/address';
import { addressFor } from '@/lib/engine/customers/address-fields';
import { customValues, valuesFor } from '@/lib/engine/fields/values';
import { readCards } from '@/lib/engine/pricing/gifts/cards';
import { giftKinds } from '@/lib/engine/pricing/gifts/schema';
import { tenderedCard } from '@/lib/engine/pricing/gifts/tender';
import { totalRow } from '@/lib/engine/pricing/modules';
import { paymentOffer, shippingInstructions, shippingOffer, toPaymentOffer } from '@/lib/engine/pricing/offers';
import { lineAmounts, priceAtDestination, totals } from '@/lib/engine/pricing/price-basket';
import { appliedPromotion, lineDiscount } from '@/lib/engine/pricing/promotions/discounts';
import { readProspects } from '@/lib/engine/pricing/promotions/prospects';
import type { Quote, Wishes } from '@/lib/engine/pricing/quote';
import { needsShipping, quoteBasket } from '@/lib/engine/pricing/quote';
import { type TermsOfSale, withOutsideTax } from '@/lib/engine/pricing/terms';
import type { Place } from '@/lib/engine/tax/area';
import { namedTax } from '@/lib/engine/tax/work-out';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { Actor } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { readCartLines } from './cart-rows';
import { contentsOf } from './contents';
import { cartCoupon, toCartCoupon } from './coupons';
import { allowanceOf } from './dependents';
import { type CartGift, readCartGifts } from './registries/cart-gifts';
import { type Gifting, giftingOf, giftingView, termsOfGifting, toGiftingView } from './registries/gifting';
import type { carts } from './schema';
import { isOnBackOrder, readCartWares, type Ware } from './wares';

export type CartRow = typeof carts.$inferSelect;

/** What a cart's line and an order's have in common. */
export const lineView = lineAmounts.extend({
  id,
  variantId: id,
  slug: z.string(),
  name: z.string(),
  options: z.record(z.string(), z.string()),
  optionOrder: z.array(z.string()).describe('Their names in order, which an object does not keep for one such as 2024'),
  sku: z.string().nullable(),
  image: z.string().nullable(),
  parts: z.array(partView).describe('What a bundle is made of. Empty for anything else.'),
  discounts: z.array(lineDiscount).describe('How `promotions` make up its `discount`'),
});

export const cartView = z.object({
  id,
  contents: z
    .string()
    .describe('A fingerprint of the goods, their prices and the currency, for `expectedContents` at checkout'),
  ordered: z.boolean(),
  currency: z.string(),
  exchangeRate: z.string().describe("How much of `currency` one unit of the store's own buys"),
  email: z.string().nullable(),
  shippingAddress: filledAddress.nullable().describe("The shopper's own, even while `gifting.shipsToOwner`"),
  gifting: giftingView.nullable().describe("Null unless it holds a registry's gifts"),
  billingAddress: filledAddress.nullable(),
  shippingMethod: z.string().nullable(),
  needsShipping: z.boolean(),
  paymentMethod: z.string().nullable(),
  note: z.string(),
  customFields: customValues,
  needs: z
    .object({ region: z.boolean(), postcode: z.boolean() })
    .describe('What tax or shipping depends on in this country'),
  shippingMethods: z.array(shippingOffer),
  paymentMethods: z.array(paymentOffer),
  lines: z.array(
    lineView.extend({
      listPrice: z.int().nullable().describe('A higher unit price to show struck through'),
      available: z.int().describe('How many of this quantity can be had now'),
      sharesStock: z.boolean().describe('Earlier lines need some of the same stock, through a bundle'),
      onBackOrder: z.boolean(),
      needs: needs.nullable().describe('What it is sold only with'),
      lacksProduct: z.boolean().describe('The cart has too few of those'),
      gift: z.enum(giftKinds).nullable().describe('Each unit then yields a code, and can have a recipient at checkout'),
    }),
  ),
  coupons: z.array(cartCoupon),
  promotions: z.array(appliedPromotion),
  giftCards: z.array(tenderedCard),
  due: z.int().describe('What the gift cards leave of the total'),
  totals,
  pricesIncludeTax: z.boolean(),
  taxes: z.array(namedTax),
  taxExemption: z.string().nullable().describe('Why this customer pays no tax'),
  totalRows: z.array(totalRow).describe("What is shown above the total, in the store's order"),
});
export type CartView = z.output<typeof cartView>;

export interface PricedCart extends Quote<Ware & { id: string; unitPrice: number; listPrice: number | null }> {
  terms: TermsOfSale;
  gifting: Gifting;
  /** The cart's field whose address decides tax and methods, unless `gifting` delivers elsewhere. */
  destination: 'shippingAddress' | 'billingAddress';
}

/** `place` stands in for the cart's address, while that is still being typed. */
export async function priceCart(context: StoreContext, cart: CartRow, place?: Place): Promise<PricedCart> {
  const [stored, gifts] = await Promise.all([
    readCartLines(context.db, { cartId: cart.id }),
    readCartGifts(context, cart.id),
  ]);
  return priceLines(context, stored, cart, { place, gifts });
}

/**
 * For a basket that need not be stored. `judgesAll` gives a verdict on every promotion, even one that is off. `known` are
 * its wares, if they have just been read.
 */
export async function priceLines(
  context: StoreContext,
  stored: { id: string; variantId: string; quantity: number }[],
  cart: Wishes &
    Pick<CartRow, 'email' | 'coupons' | 'shippingAddress' | 'billingAddress'> &
    Partial<Pick<CartRow, 'shipsToOwner' | 'giftCardIds'>>,
  {
    place,
    judgesAll,
    gifts = [],
    known,
  }: { place?: Place; judgesAll?: boolean; gifts?: CartGift[]; known?: Map<string, Ware> },
): Promise<PricedCart> {
  const wares = await readCartWares(context, stored, known);
  const lines = stored.flatMap(({ id, variantId, quantity }) => {
    const ware = wares.get(variantId);
    if (!ware) return [];
    const { price, listPrice } = offerOf(context, ware.prices, quantity);
    return { ...ware, id, quantity, unitPrice: price, listPrice };
  });
  const destination =
    needsShipping(lines) || (cart.shippingAddress && !cart.billingAddress) ? 'shippingAddress' : 'billingAddress';
  const gifting = giftingOf(gifts, lines, cart.shipsToOwner ?? null);
  const [ownTerms, prospects, cards] = await Promise.all([
    termsOfGifting(context, gifting, place ?? cart[destination]),
    readProspects(context, { lines, codes: cart.coupons, email: emailOf(cart, context.actor) }, judgesAll),
    readCards(context.db, cart.giftCardIds ?? []),
  ]);
  const terms = await withOutsideTax(context, ownTerms, lines);
  return {
    ...quoteBasket(terms, lines, cart, prospects, translatorFor(context.language), cards),
    terms,
    gifting,
    destination,
  };
}

export function toLineView(line: z.output<typeof lineView>): z.output<typeof lineView> {
  const { id, variantId, slug, name, options, optionOrder, sku, image, quantity, unitPrice, discount, tax, total } =
    line;
  const parts = line.parts.map(toPartView);
  const amounts = { quantity, unitPrice, discount, discounts: line.discounts, tax, total };
  return { id, variantId, slug, name, options, optionOrder, sku, image, parts, ...amounts };
}

export async function viewCart(context: StoreContext, cart: CartRow): Promise<CartView> {
  return toCartView(context, cart, await priceCart(context, cart));
}

export function toCartView(context: StoreContext, cart: CartRow, priced: PricedCart): CartView {
  const { actor, store } = context;
  const { lines, promotions, totals, taxes, totalRows, terms } = priced;
  const [shippingAddress = null, billingAddress] = [cart.shippingAddress, cart.billingAddress].map(
    (address) => address && addressFor(store, 'asked', address),
  );
  return {
    id: cart.id,
    contents: contentsOf(lines, terms.exchange.currency),
    ordered: cart.orderedAt !== null,
    currency: terms.exchange.currency,
    exchangeRate: terms.exchange.rate,
    email: emailOf(cart, actor),
    shippingAddress,
    gifting: toGiftingView(priced.gifting),
    billingAddress: billingAddress ?? shippingAddress,
    note: cart.note,
    customFields: valuesFor(store, 'order', 'asked', cart.customFields),
    needs: terms.needs,
    needsShipping: priced.needsShipping,
    shippingMethod: priced.shipping?.method.code ?? null,
    shippingMethods: priced.shippingChoices.map(({ method, price }) => ({
      code: method.code,
      name: method.name,
      description: shippingInstructions(method),
      price: priceAtDestination(price, method.taxClass, terms.tax),
    })),
    paymentMethod: priced.payment?.code ?? null,
    paymentMethods: priced.paymentChoices.map(toPaymentOffer),
    lines: lines.map((line) => ({
      ...toLineView(line),
      listPrice: line.listPrice && priceAtDestination(line.listPrice, line.taxClass, terms.tax),
      available: Math.min(line.available, line.quantity, allowanceOf(line, lines)),
      needs: line.needs,
      gift: line.gift?.kind ?? null,
      lacksProduct: line.quantity > allowanceOf(line, lines),
      sharesStock: line.sharesStock,
      onBackOrder: isOnBackOrder(store, line),
    })),
    coupons: priced.coupons.map((outcome) => toCartCoupon(context, outcome)),
    ...{ promotions, totals, taxes, totalRows },
    giftCards: priced.giftCards,
    due: priced.due,
    pricesIncludeTax: terms.tax.pricesIncludeTax,
    taxExemption: terms.tax.exemption ?? null,
  };
}

export const emailOf = (cart: Pick<CartRow, 'email'>, actor: Actor): string | null =>
  cart.email ?? (actor.kind === 'customer' ? actor.email : null);
