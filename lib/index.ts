// What `galleria.config.ts` and the files beside it import, as `galleria-mall`. Every name here is a promise.

export { z } from 'zod';
export { defineConfig, type GalleriaConfig } from '@/lib/engine/config';
export {
  definePaymentModule,
  definePromotionModule,
  defineShippingModule,
  defineTotalModule,
} from '@/lib/engine/pricing/modules';
export { defineReport } from '@/lib/engine/reports/define-report';
