import { z } from 'zod';
import { defineTotalModule } from '@/lib/engine/pricing/modules';

export const subtotalRow = defineTotalModule({
  code: 'subtotal',
  title: (t) => t('modules.subtotal.title'),
  summary: (t) => t('modules.subtotal.summary'),
  isFixed: true,
  settings: z.object({}),
  rows: ({ totals }, { t, ownName, isOn }) =>
    isOn ? [{ label: ownName || t('modules.subtotal.title'), amount: totals.subtotal }] : [],
});
