import type { CartView } from '@/lib/engine/cart/price-cart';
import type { Translator } from '@/lib/platform/i18n/messages';
import { currentStore } from '@/lib/web/call';

/** A cart's codes and the field for another, in words. */
export interface CouponBox {
  /** Null where the store hides the field. */
  field: { label: string; apply: string } | null;
  codes: { code: string; applies: boolean; note: string; remove: string }[];
}

export async function couponBox({ coupons }: CartView, t: Translator): Promise<CouponBox> {
  const isShown = (await currentStore())?.showsCouponField;
  return {
    field: isShown ? { label: t('storefront.coupons.label'), apply: t('storefront.coupons.apply') } : null,
    codes: coupons.map(({ code, applies, name, message }) => ({
      ...{ code, applies, note: message ?? name ?? '' },
      remove: t('storefront.coupons.remove', { code }),
    })),
  };
}
