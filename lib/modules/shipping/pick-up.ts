import { z } from 'zod';
import { defineShippingModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { requiredText } from '@/lib/platform/operations/fields';

export const pickUp = defineShippingModule({
  code: 'pick-up',
  title: (t) => t('modules.pick-up.title'),
  summary: (t) => t('modules.pick-up.summary'),
  settings: z.object({ location: setting.multiline(requiredText(1000)), price: setting.amount() }),
  quote: (_shipment, { price }) => price,
  instructions: ({ location }) => location,
  meetsBuyer: true,
});
