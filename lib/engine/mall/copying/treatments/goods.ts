import { productFiles } from '@/lib/engine/catalog/files/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const goodsTreatments: Treatment[] = [
  { table: productFiles, clone: 'copy', sharing: { takes: 'parts', endsWithMerge: true }, export: 'include' },
];
