import { z } from 'zod';
import { definePaymentModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';

export const cashOnDelivery = definePaymentModule({
  code: 'cod',
  title: (t) => t('modules.cod.title'),
  summary: (t) => t('modules.cod.summary'),
  description: (t) => t('modules.cod.description'),
  settings: z.object({ fee: setting.amount() }),
  fee: ({ fee }) => fee,
  meetsBuyer: true,
});
