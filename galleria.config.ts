import type { GalleriaConfig } from '@/lib/engine/config';
import { cashOnDelivery } from '@/lib/modules/payment/cash-on-delivery';
import { flatShipping } from '@/lib/modules/shipping/flat';

export default {
  modules: [flatShipping, cashOnDelivery],
} satisfies GalleriaConfig;
