import type { ScheduleRow } from '@/lib/platform/schedules/schema';
import type { Job } from './define-job';

export type Chosen = Pick<ScheduleRow, 'cron' | 'isOn'>;

/** What holds for a job, given whatever staff have chosen. */
export const timingOf = (job: Job, chosen?: Chosen): { cron: string; isOn: boolean } => ({
  cron: chosen?.cron ?? job.cron,
  isOn: chosen?.isOn ?? !job.startsOff,
});
