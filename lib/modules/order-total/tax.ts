import { z } from 'zod';
import { defineTotalModule } from '@/lib/engine/pricing/modules';
import { taxLabel } from '@/lib/engine/tax/labels';

export const taxRows = defineTotalModule({
  code: 'tax',
  title: (t) => t('modules.tax.title'),
  summary: (t) => t('modules.tax.summary'),
  isFixed: true,
  settings: z.object({}),
  rows: ({ taxes, pricesIncludeTax }, { t, ownName, isOn }) =>
    (isOn || !pricesIncludeTax ? taxes : []).map(({ name, rate, amount }) => {
      const label = taxLabel({ name: name || ownName, rate }, t);
      return {
        label: pricesIncludeTax ? t('tax.included', { tax: label }) : label,
        amount,
        isIncluded: pricesIncludeTax,
      };
    }),
});
