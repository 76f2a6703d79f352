import { z } from 'zod';
import { defineShippingModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { sumOf } from '@/lib/platform/money/amounts';
import { tracking } from './tracking';

export const perItemShipping = defineShippingModule({
  code: 'per-item',
  title: (t) => t('modules.per-item.title'),
  summary: (t) => t('modules.per-item.summary'),
  settings: z.object({ pricePerItem: setting.amount(), handling: setting.amount(), ...tracking }),
  quote: ({ lines }, { pricePerItem, handling }) =>
    pricePerItem * sumOf(lines.map(({ quantity }) => quantity)) + handling,
  trackingUrl: ({ trackingUrl }) => trackingUrl,
});
