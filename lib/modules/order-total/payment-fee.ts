import { z } from 'zod';
import { defineTotalModule } from '@/lib/engine/pricing/modules';
import { PAYMENT_FEE } from '@/lib/engine/pricing/price-basket';

export const paymentFeeRow = defineTotalModule({
  code: 'payment-fee',
  title: (t) => t('modules.payment-fee.title'),
  summary: (t) => t('modules.payment-fee.summary'),
  isFixed: true,
  settings: z.object({}),
  rows: ({ extras }, { t, ownName, isOn }) =>
    extras
      .filter(({ code }) => code === PAYMENT_FEE)
      .map(({ name, amount }) => ({ label: isOn ? ownName || name : t('modules.payment-fee.plain'), amount })),
});
