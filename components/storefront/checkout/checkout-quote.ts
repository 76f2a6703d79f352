import type { AddressFormat } from '@/components/storefront/address/address-format';
import { addressFormat } from '@/components/storefront/address/address-format';
import { typedAddress } from '@/components/storefront/address/typed-address';
import { isShort } from '@/components/storefront/cart/lines';
import { type CouponBox, couponBox } from '@/components/storefront/coupons/coupon-box';
import { type GiftQuote, giftQuote } from '@/components/storefront/gifts/gift-quote';
import type { Summary } from '@/components/storefront/orders/summary';
import { summarise } from '@/components/storefront/orders/summary';
import { type GiftDelivery, giftDelivery, shipsToOwnerIn } from '@/components/storefront/registries/gift-delivery';
import { quoteCart } from '@/lib/engine/cart/carts';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { formatMoney } from '@/lib/platform/money/amounts';
import { asShopper, currentWording } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { orNull } from '@/lib/web/pages';
import { changedLines, readSeen } from './changes';
import type { MethodOffer } from './method-picker';
import { paymentChoices } from './payment-choices';

type Values = FormState['values'];

/** All of the checkout page that depends on the cart, or on what has been typed so far. */
export interface CheckoutQuote {
  cartId: string;
  total: number;
  contents: string;
  /** The address that decides tax and methods. With nothing to ship, it is the only one. */
  destination: 'shippingAddress' | 'billingAddress';
  formats: Record<CheckoutQuote['destination'], AddressFormat>;
  registry: GiftDelivery | null;
  shipping: MethodOffer;
  /** Null when there is nothing to pay. */
  payment: MethodOffer | null;
  paysOnline: boolean;
  gifts: GiftQuote;
  isShort: boolean;
  summary: Summary;
  coupons: CouponBox;
  /** The goods that differ from what the shopper has seen, in words. */
  changes: string[];
}

export interface CheckoutState extends FormState {
  quote: CheckoutQuote;
}

export const destinationOf = (cart: CartView): CheckoutQuote['destination'] =>
  cart.needsShipping ? 'shippingAddress' : 'billingAddress';

/** A payment method is always chosen, because its fee is part of the total that the shopper agrees to. */
async function priceAsTyped(stored: CartView, values: Values): Promise<CartView> {
  const { country, region, postcode } = typedAddress(values, destinationOf(stored));
  const wishes = {
    id: stored.id,
    country,
    region,
    postcode,
    shippingMethod: values.shippingMethod,
    shipsToOwner: shipsToOwnerIn(values),
  };
  const priced = await orNull(asShopper(quoteCart, { ...wishes, paymentMethod: values.paymentMethod }));
  if (!priced) return stored;
  const [first] = priced.paymentMethods;
  if (priced.paymentMethod || !first) return priced;
  return first.fee > 0
    ? asShopper(quoteCart, { ...wishes, paymentMethod: first.code })
    : { ...priced, paymentMethod: first.code };
}

export async function checkoutQuote(stored: CartView, values: Values): Promise<CheckoutQuote> {
  const [cart, wording] = await Promise.all([priceAsTyped(stored, values), currentWording()]);
  const { t, language } = wording;
  const destination = destinationOf(cart);
  const registry = giftDelivery(cart, wording);
  const formatOf = (under: CheckoutQuote['destination']): Promise<AddressFormat> =>
    addressFormat(
      values[`${under}.country`] ?? '',
      under === destination && !registry?.shipsToOwner ? cart.needs : undefined,
    );
  const shippingChoices = cart.shippingMethods.map(({ price, ...method }) => ({
    ...method,
    price: price > 0 ? formatMoney(price, cart.currency, language) : t('storefront.summary.free'),
  }));
  const payment = { choices: paymentChoices(cart.paymentMethods, cart.currency, wording), chosen: cart.paymentMethod };
  const summary = summarise(cart, wording);
  const seen = readSeen(values.seen);

  return {
    ...{ cartId: cart.id, total: cart.totals.total, contents: cart.contents, destination, registry, summary },
    formats: { shippingAddress: await formatOf('shippingAddress'), billingAddress: await formatOf('billingAddress') },
    shipping: { choices: shippingChoices, chosen: cart.shippingMethod },
    payment: cart.due > 0 ? payment : null,
    gifts: giftQuote(cart, wording),
    paysOnline: cart.paymentMethods.some(({ code, isOnline }) => isOnline && code === cart.paymentMethod),
    coupons: await couponBox(cart, t),
    isShort: cart.lines.some(isShort),
    changes: seen ? changedLines(seen, summary, t) : [],
  };
}
