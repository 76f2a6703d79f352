import { z } from 'zod';
import { DISCOUNT_ROW, defineTotalModule } from '@/lib/engine/pricing/modules';
import { promotionLabel } from '@/lib/engine/pricing/promotions/discounts';

/** Switched off, it shows the discounts as one row, without their names. */
export const discountRows = defineTotalModule({
  code: DISCOUNT_ROW,
  title: (t) => t('modules.discounts.title'),
  summary: (t) => t('modules.discounts.summary'),
  isFixed: true,
  settings: z.object({}),
  rows({ promotions, totals }, { t, ownName, isOn }) {
    if (totals.discount === 0) return [];
    if (!isOn) return [{ label: ownName || t('modules.discounts.title'), amount: -totals.discount }];
    return promotions
      .filter(({ discount }) => discount > 0)
      .map((applied) => ({
        label: ownName ? `${ownName}: ${promotionLabel(applied)}` : promotionLabel(applied),
        amount: -applied.discount,
      }));
  },
});
