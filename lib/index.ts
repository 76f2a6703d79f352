// What `galleria.config.ts` and the files beside it import, as `galleria-mall`. Every name here is a promise.

export { z } from 'zod';
export { defineConfig, type GalleriaConfig } from '@/lib/engine/config';
export type { Hooks } from '@/lib/engine/hooks';
export type { NewOrder, SavedOrder } from '@/lib/engine/orders/hooks/hook-order';
export {
  definePaymentModule,
  definePromotionModule,
  defineShippingModule,
  defineTotalModule,
} from '@/lib/engine/pricing/modules';
export { setting } from '@/lib/engine/pricing/setting-fields';
export { defineReport } from '@/lib/engine/reports/define-report';
export { defineJob, type JobContext } from '@/lib/engine/upkeep/schedules/define-job';
export type { HookStore, HookTools } from '@/lib/platform/hooks/define-hook';
export { say, type Words } from '@/lib/platform/i18n/words';
