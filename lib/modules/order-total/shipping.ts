import { z } from 'zod';
import { defineTotalModule, SHIPPING_ROW } from '@/lib/engine/pricing/modules';
import { SHIPPING } from '@/lib/engine/pricing/price-basket';

export const shippingRow = defineTotalModule({
  code: SHIPPING_ROW,
  title: (t) => t('modules.shipping.title'),
  summary: (t) => t('modules.shipping.summary'),
  isFixed: true,
  settings: z.object({}),
  rows: ({ extras }, { t, ownName, isOn }) =>
    extras
      .filter(({ code, amount }) => code === SHIPPING && (isOn || amount > 0))
      .map(({ amount }) => ({ label: ownName || t('modules.shipping.title'), amount })),
});
