import { z } from 'zod';
import { defineShippingModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { destinationsSetting, isAmong } from '@/lib/modules/destinations';
import { tracking } from './tracking';

export const freeShipping = defineShippingModule({
  code: 'free',
  title: (t) => t('modules.free.title'),
  summary: (t) => t('modules.free.summary'),
  settings: z.object({ threshold: setting.amount(), destinations: destinationsSetting(), ...tracking }),
  quote: (shipment, { threshold, destinations }) =>
    shipment.subtotal >= threshold && isAmong(destinations, shipment) ? 0 : null,
  trackingUrl: ({ trackingUrl }) => trackingUrl,
});
