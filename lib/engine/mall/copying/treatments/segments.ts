import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { segments } from '@/lib/engine/segments/schema';

export const segmentTreatments: Treatment[] = [{ table: segments, clone: 'copy', sharing: 'stays', export: 'include' }];
