import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import * as tables from '@/lib/engine/pricing/promotions/schema';

const { promotionCategories, promotionCustomers, promotionGroups, promotionManufacturers, promotionSegments } = tables;

export const promotionTreatments: Treatment[] = [
  ...[tables.promotions, promotionCategories, promotionSegments].map(
    (table): Treatment => ({ table, clone: 'copy', sharing: 'stays', export: 'include' }),
  ),
  ...[promotionManufacturers, promotionGroups].map(
    (table): Treatment => ({ table, clone: 'copy', sharing: 'follows', export: 'include' }),
  ),
  { table: promotionCustomers, clone: 'copy', sharing: 'follows', isMereNote: true, export: 'include' },
  { table: tables.promotionProducts, clone: 'copy', duplicate: 'skip', sharing: 'follows', export: 'include' },
  // A code that was handed out for one store must not be good at a second.
  { table: tables.coupons, clone: 'skip', sharing: 'stays', export: 'include' },
  { table: tables.promotionUses, clone: 'skip', sharing: 'follows', export: 'include' },
];
