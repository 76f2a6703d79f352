import { priceBreaks, priceListGroups, priceLists, specials } from '@/lib/engine/catalog/prices/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const priceTreatments: Treatment[] = [
  { table: priceLists, clone: 'copy', sharing: 'stays', export: 'include' },
  ...[priceListGroups, priceBreaks].map(
    (table): Treatment => ({ table, clone: 'copy', sharing: 'follows', export: 'include' }),
  ),
  { table: specials, clone: 'copy', duplicate: 'skip', sharing: 'follows', export: 'include' },
];
