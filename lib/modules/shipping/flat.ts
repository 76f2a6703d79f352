import { z } from 'zod';
import { defineShippingModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { tracking } from './tracking';

export const flatShipping = defineShippingModule({
  code: 'flat',
  title: (t) => t('modules.flat.title'),
  summary: (t) => t('modules.flat.summary'),
  settings: z.object({ price: setting.amount(), ...tracking }),
  quote: (_shipment, { price }) => price,
  trackingUrl: ({ trackingUrl }) => trackingUrl,
});
