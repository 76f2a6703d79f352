import { z } from 'zod';
import { defineTotalModule, SHIPPING_ROW } from '@/lib/engine/pricing/modules';
import { SHIPPING } from '@/lib/engine/pricing/price-basket';
import { promotionLabel } from '@/lib/engine/pricing/promotions/discounts';
import { sumOf } from '@/lib/platform/money/amounts';

export const shippingRow = defineTotalModule({
  code: SHIPPING_ROW,
  title: (t) => t('modules.shipping.title'),
  summary: (t) => t('modules.shipping.summary'),
  isFixed: true,
  settings: z.object({}),
  rows({ extras, promotions }, { t, ownName, isOn }) {
    const charged = extras.find(({ code }) => code === SHIPPING)?.amount;
    if (charged === undefined || (!isOn && charged === 0)) return [];
    const waived = promotions
      .filter(({ shipping }) => shipping > 0)
      .map((applied) => ({ label: promotionLabel(applied), amount: -applied.shipping }));
    const price = charged - sumOf(waived.map(({ amount }) => amount));
    return [{ label: ownName || t('modules.shipping.title'), amount: price }, ...waived];
  },
});
