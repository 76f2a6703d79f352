import { z } from 'zod';
import { defineShippingModule } from '@/lib/engine/pricing/modules';
import { amount } from '@/lib/platform/operations/fields';

/** One price for any order, to anywhere. */
export const flatShipping = defineShippingModule({
  code: 'flat',
  title: (t) => t('modules.flat.title'),
  settings: z.object({ price: amount.default(0) }),
  quote: (_shipment, { price }) => price,
});
