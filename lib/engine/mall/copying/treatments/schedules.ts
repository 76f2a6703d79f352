import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { jobRuns, mallJobRuns, mallSchedules, scheduleClock, schedules } from '@/lib/platform/schedules/schema';

export const scheduleTreatments: Treatment[] = [
  // Not in an archive: importing one must not switch on a job that deletes.
  { table: schedules, clone: 'copy', sharing: 'stays', export: 'skip' },
  ...[jobRuns, mallJobRuns, mallSchedules, scheduleClock].map(
    (table): Treatment => ({ table, clone: 'skip', sharing: 'stays', export: 'skip' }),
  ),
];
