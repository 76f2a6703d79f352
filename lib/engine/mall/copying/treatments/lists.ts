import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { wishListItems, wishLists } from '@/lib/engine/marketing/wish-lists/schema';

export const listTreatments: Treatment[] = [
  { table: wishLists, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: wishListItems, clone: 'skip', sharing: 'follows', export: 'include' },
];
