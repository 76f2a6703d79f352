import { changeCoupons } from '@/components/storefront/coupons/change-coupons';
import { currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { FormReader } from '@/lib/web/forms';
import type { CheckoutQuote } from './checkout-quote';

export const pressedCouponButton = (data: FormData): boolean => data.has('applyCoupon') || data.has('removeCoupon');

/** Undefined when the order can be placed. A code that was typed and not applied holds it up, so that it is not lost. */
export async function couponsAtCheckout(data: FormData): Promise<FormState | undefined> {
  if (pressedCouponButton(data)) return changeCoupons(data);
  if (!new FormReader(data).optionalText('coupon')) return undefined;
  const [state, t] = await Promise.all([changeCoupons(data), currentTranslator()]);
  return { ...state, message: t(`storefront.coupons.${state.status === 'done' ? 'appliedFirst' : 'refusedFirst'}`) };
}

/** For an order that was refused: where a code has lapsed and the total has changed, adds what the shopper can do. */
export async function sayOrderCanGoOn(
  { message, errors, values }: FormState,
  { coupons, total, isShort }: CheckoutQuote,
): Promise<string | undefined> {
  const hasLapsed = total > Number(values.expectedTotal) && coupons.codes.some(({ applies }) => !applies);
  if (!hasLapsed || isShort || Object.keys(errors).length > 0) return message;
  return `${message} ${(await currentTranslator())('storefront.coupons.orderCanGoOn')}`;
}
