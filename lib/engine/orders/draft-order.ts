import type { CartRow, PricedCart } from '@/lib/engine/cart/price-cart';
import { emailOf } from '@/lib/engine/cart/price-cart';
import { requireOwnerInReach } from '@/lib/engine/cart/registries/gifting';
import { customerIdOf } from '@/lib/engine/customers/ownership';
import type { Method } from '@/lib/engine/pricing/methods';
import { paragraphs, shippingInstructions } from '@/lib/engine/pricing/offers';
import { requireServedPlace } from '@/lib/engine/pricing/terms';
import type { Translator } from '@/lib/platform/i18n/messages';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { currencyDigits } from '@/lib/platform/money/currencies';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import type { OrderRow } from './order-rows';
import { minutesAfter } from './payments/payment-rows';
import { concealed } from './registries/concealed-address';
import type { orders } from './schema';
import { AWAITING_PAYMENT, PLACED } from './statuses';

export type OrderDraft = Omit<typeof orders.$inferInsert, 'number'>;
type PaymentChoice = Pick<OrderRow, 'paymentMethod' | 'paymentName' | 'paymentInstructions'>;

/** A gateway's description speaks to someone who has yet to pay, so the order does not keep it. */
export function paymentChoiceOf(method: Method<'payment'> | undefined, t: Translator): PaymentChoice {
  if (!method) return { paymentMethod: null, paymentName: t('nothingToPay'), paymentInstructions: '' };
  const { code, name, description, module, settings } = method;
  return {
    paymentMethod: code,
    paymentName: name,
    paymentInstructions: paragraphs(module.gateway ? '' : description, module.instructions?.(t, settings)),
  };
}

function requireWhole(cart: CartRow, priced: PricedCart): void {
  if (priced.lines.length === 0) throw new Problem('cart_empty');
  if (priced.gifting.deliversTo) {
    if (!cart.billingAddress && !cart.shippingAddress) throw invalidField('billingAddress', 'required');
    requireOwnerInReach(priced.terms);
  } else {
    if (!cart[priced.destination]) throw invalidField(priced.destination, 'required');
    requireServedPlace(priced.terms, priced.destination);
  }
  // A shopper who chose one method is not given another.
  const isAsChosen =
    priced.shipping && (cart.shippingMethod ?? priced.shipping.method.code) === priced.shipping.method.code;
  if (priced.needsShipping && !isAsChosen)
    throw invalidField('shippingMethod', priced.shipping ? 'unknownMethod' : 'noShipping');
  if (priced.due > 0 && !priced.payment)
    throw invalidField('paymentMethod', cart.paymentMethod ? 'unknownMethod' : 'required');
}

/** Refuses a cart that lacks something. An order for a gateway waits unconfirmed, and holds its stock for a while. */
export function draftOrder(
  { store, actor, language, now }: StoreContext,
  cart: CartRow,
  priced: PricedCart,
): OrderDraft {
  const email = emailOf(cart, actor);
  if (!email && priced.lines.length > 0) throw invalidField('email', 'required');
  requireWhole(cart, priced);

  const { payment, promotions, taxes, extras, totalRows } = priced;
  const { currency, rate } = priced.terms.exchange;
  const shipping = priced.shipping?.method;
  const waits = payment?.module.gateway || payment?.module.paysFirst;
  const holdUntil = payment?.module.gateway ? minutesAfter(now, store.holdMinutes) : null;
  return {
    cartId: cart.id,
    customerId: customerIdOf(actor),
    placedBy: actor.kind === 'customer' ? actor.assistant : null,
    status: waits ? AWAITING_PAYMENT : PLACED,
    stage: waits ? 'awaiting-payment' : 'open',
    email: found(email),
    language,
    currency,
    exchangeRate: rate,
    extraDigits: currencyDigits(currency) - currencyDigits(store.currency),
    pricesIncludeTax: store.pricesIncludeTax,
    taxExemption: priced.terms.tax.exemption,
    shippingAddress: shipping ? cart.shippingAddress : null,
    ...(priced.gifting.deliversTo && concealed(priced.gifting.deliversTo, language)),
    billingAddress: found(cart.billingAddress ?? cart.shippingAddress),
    shippingMethod: shipping?.code,
    shippingName: shipping?.name ?? '',
    shippingInstructions: shipping ? shippingInstructions(shipping) : '',
    trackingUrl: shipping?.module.trackingUrl?.(shipping.settings) ?? '',
    ...paymentChoiceOf(payment, translatorFor(language)),
    ...(!payment && priced.totals.total > 0 && { paymentName: translatorFor(language)('gifts.kinds.card') }),
    note: cart.note,
    ...{ ...priced.totals, promotions, taxes, extras, totalRows },
    holdUntil,
    followUpAt: holdUntil,
    confirmedAt: holdUntil ? null : now,
    createdAt: now,
  };
}
