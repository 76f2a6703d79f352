// What `galleria.config.ts` and the files beside it import, as `galleria-mall`. Every name here is a promise.

export { and, asc, desc, eq, gt, gte, isNull, lt, lte, ne, or, sql } from 'drizzle-orm';
export { z } from 'zod';
export { defineConfig, type GalleriaConfig } from '@/lib/engine/config';
export { definePanel } from '@/lib/engine/extensions/admin-panels';
export {
  defineRights,
  perform,
  replaceOperation,
  runLater,
  wrapOperation,
} from '@/lib/engine/extensions/own-operations';
export { refusal } from '@/lib/engine/extensions/refusals';
export { defineBlock, definePage, defineTheme } from '@/lib/engine/extensions/storefront';
export { column, createTable, defineTable } from '@/lib/engine/extensions/tables';
export type { Hooks } from '@/lib/engine/hooks';
export { isSale } from '@/lib/engine/marketing/sales/order-products';
export { operationsByName as operations } from '@/lib/engine/operations';
export type { NewOrder, SavedOrder } from '@/lib/engine/orders/hooks/hook-order';
export { inOwnCurrency, ownSales } from '@/lib/engine/orders/own-currency';
export { type Gateway, GatewayRefusal } from '@/lib/engine/pricing/gateway';
export {
  definePaymentModule,
  definePromotionModule,
  defineShippingModule,
  defineTotalModule,
} from '@/lib/engine/pricing/modules';
export { setting } from '@/lib/engine/pricing/setting-fields';
export { defineReport } from '@/lib/engine/reports/define-report';
export { defineJob, type JobContext } from '@/lib/engine/upkeep/schedules/define-job';
export { contains } from '@/lib/platform/db/columns';
export type { HookStore, HookTools } from '@/lib/platform/hooks/define-hook';
export { say, type Words } from '@/lib/platform/i18n/words';
export { formatMoney } from '@/lib/platform/money/amounts';
export { allocate, fromPercent, roundedProduct } from '@/lib/platform/money/fractions';
export { signedIn } from '@/lib/platform/operations/access';
export { defineOperation, type MallContext, type StoreContext } from '@/lib/platform/operations/define';
export { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
export { found } from '@/lib/platform/operations/problem';
export { fieldMessage } from '@/lib/platform/operations/validate';
