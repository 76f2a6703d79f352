import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { missedSearches } from '@/lib/engine/reports/schema';

export const reportTreatments: Treatment[] = [
  { table: missedSearches, clone: 'skip', sharing: 'stays', export: 'include' },
];
