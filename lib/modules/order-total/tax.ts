import { z } from 'zod';
import { defineTotalModule } from '@/lib/engine/pricing/modules';
import { taxLabel } from '@/lib/engine/tax/labels';

export const taxRows = defineTotalModule({
  code: 'tax',
  title: (t) => t('modules.tax.title'),
  summary: (t) => t('modules.tax.summary'),
  isFixed: true,
  settings: z.object({}),
  rows({ taxes, pricesIncludeTax, exemption }, { t, ownName, isOn }) {
    // An invoice has to say why it bears no tax, so this row cannot be switched off.
    if (exemption) return [{ label: exemption, amount: 0, isIncluded: pricesIncludeTax }];
    return (isOn || !pricesIncludeTax ? taxes : []).map(({ name, rate, amount }) => {
      const label = taxLabel({ name: name || ownName, rate }, t);
      return {
        label: pricesIncludeTax ? t('tax.included', { tax: label }) : label,
        amount,
        isIncluded: pricesIncludeTax,
      };
    });
  },
});
