import { z } from 'zod';
import { definePaymentModule } from '@/lib/engine/pricing/modules';

export const cashOnDelivery = definePaymentModule({
  code: 'cod',
  title: (t) => t('modules.cod.title'),
  settings: z.object({}),
  instructions: (t) => t('modules.cod.instructions'),
});
