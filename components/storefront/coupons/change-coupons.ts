import { getCart, updateCart } from '@/lib/engine/cart/carts';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { getGiftCardOffer } from '@/lib/engine/pricing/gifts/cards';
import { couponCode } from '@/lib/engine/pricing/promotions/coupon-code';
import { isProblem } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { asShopper, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

/** Adds the typed code, or removes the one whose button was pressed. Any refusal is told beside the field. */
export async function changeCoupons(data: FormData): Promise<FormState> {
  let advice: string | undefined;
  const { status, errors, message, values } = await submit(data, async (form) => {
    const cart = await asShopper(getCart, { id: form.text('cartId') });
    const coupons = cart.coupons.map(({ code }) => code).filter((code) => code !== form.text('removeCoupon'));
    if (!form.isChecked('removeCoupon')) coupons.push(validate(couponCode, form.text('coupon'), 'coupon'));
    await asShopper(updateCart, { id: cart.id, coupons }).catch(async (error: unknown) => {
      advice = await adviceOn(error, cart);
      throw error;
    });
    return undefined;
  });
  const refusal = [Object.values(errors)[0] ?? message, advice].filter(Boolean).join(' ');
  if (status === 'failed') return { status, values, errors: { coupon: refusal } };
  return { status, errors, values: data.has('removeCoupon') ? values : { ...values, coupon: '' } };
}

/** Where gifts may be why a code was refused. The code is not looked up as a card, which would count as a second guess. */
async function adviceOn(error: unknown, { lines }: CartView): Promise<string | undefined> {
  const reason = isProblem(error) && error.options.reason;
  const t = await currentTranslator();
  if (reason === 'couponRefusals.unknown' && (await asShopper(getGiftCardOffer, {})).takesGiftCards)
    return t('storefront.gifts.cardGoesElsewhere');
  const isAboutGoods = reason === 'couponRefusals.shortOfAmount' || reason === 'couponRefusals.noGoods';
  return isAboutGoods && lines.some(({ gift }) => gift) ? t('storefront.gifts.doNotCount') : undefined;
}
