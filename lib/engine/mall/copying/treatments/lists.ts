import { registries, registryCartLines, registryItems } from '@/lib/engine/cart/registries/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { wishListItems, wishLists } from '@/lib/engine/marketing/wish-lists/schema';
import { registryOrderLines } from '@/lib/engine/orders/registries/schema';

export const listTreatments: Treatment[] = [
  { table: wishLists, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: wishListItems, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: registries, clone: 'skip', sharing: 'follows', export: { without: [registries.key] } },
  { table: registryItems, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: registryCartLines, clone: 'skip', sharing: 'stays', export: 'skip' },
  { table: registryOrderLines, clone: 'skip', sharing: 'stays', export: 'include' },
];
