import { getCart, updateCart } from '@/lib/engine/cart/carts';
import { couponCode } from '@/lib/engine/pricing/promotions/coupon-code';
import { validate } from '@/lib/platform/operations/validate';
import { asShopper } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

/** Adds the typed code, or removes the one whose button was pressed. Any refusal is told beside the field. */
export async function changeCoupons(data: FormData): Promise<FormState> {
  const { status, errors, message, values } = await submit(data, async (form) => {
    const { id, coupons: held } = await asShopper(getCart, { id: form.text('cartId') });
    const coupons = held.map(({ code }) => code).filter((code) => code !== form.text('removeCoupon'));
    if (!form.isChecked('removeCoupon')) coupons.push(validate(couponCode, form.text('coupon'), 'coupon'));
    await asShopper(updateCart, { id, coupons });
    return undefined;
  });
  if (status === 'failed') return { status, values, errors: { coupon: Object.values(errors)[0] ?? message ?? '' } };
  return { status, errors, values: data.has('removeCoupon') ? values : { ...values, coupon: '' } };
}
