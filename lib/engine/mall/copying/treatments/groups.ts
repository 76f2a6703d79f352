import { groupApplications, groupTerms } from '@/lib/engine/customers/membership/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const groupTreatments: Treatment[] = [
  { table: groupTerms, clone: 'copy', sharing: 'follows', export: 'include' },
  { table: groupApplications, clone: 'skip', sharing: 'follows', export: 'include' },
];
