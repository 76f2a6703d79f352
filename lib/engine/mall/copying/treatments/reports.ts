import { customerTallies } from '@/lib/engine/customers/tallies/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { orderTallies } from '@/lib/engine/orders/tallies/schema';
import { missedSearches } from '@/lib/engine/reports/schema';

export const reportTreatments: Treatment[] = [
  { table: missedSearches, clone: 'skip', sharing: 'stays', export: 'include' },
  // Triggers count the rows that are copied.
  { table: orderTallies, clone: 'skip', sharing: 'stays', export: 'skip' },
  { table: customerTallies, clone: 'skip', sharing: 'ends', export: 'skip' },
];
