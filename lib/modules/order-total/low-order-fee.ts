import { z } from 'zod';
import { defineTotalModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { destinationsSetting, isAmong } from '@/lib/modules/destinations';

export const lowOrderFee = defineTotalModule({
  code: 'low-order-fee',
  title: (t) => t('modules.low-order-fee.title'),
  summary: (t) => t('modules.low-order-fee.summary'),
  settings: z.object({ under: setting.amount(), fee: setting.amount(), destinations: destinationsSetting() }),
  fee: (purchase, { under, fee, destinations }) =>
    purchase.subtotal < under && isAmong(destinations, purchase) ? fee : 0,
  rows: (_tally, { t, ownName, charged }) =>
    charged > 0 ? [{ label: ownName || t('modules.low-order-fee.title'), amount: charged }] : [],
});
