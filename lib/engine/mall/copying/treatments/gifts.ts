import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { giftCardEntries, gifts } from '@/lib/engine/orders/gifts/schema';
import { giftCards, giftTies } from '@/lib/engine/pricing/gifts/schema';

export const giftTreatments: Treatment[] = [
  { table: giftTies, clone: 'copy', sharing: 'follows', export: 'include' },
  // A copy of a card would be money that nobody paid.
  { table: giftCards, clone: 'skip', sharing: 'stays', export: { without: [giftCards.sealedCode] } },
  { table: gifts, clone: 'skip', sharing: 'stays', export: 'include' },
  { table: giftCardEntries, clone: 'skip', sharing: 'stays', export: 'include' },
];
