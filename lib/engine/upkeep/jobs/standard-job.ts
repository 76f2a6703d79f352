import type { Job } from '@/lib/engine/upkeep/schedules/define-job';
import type { Messages } from '@/lib/platform/i18n/messages';

type Named = keyof Messages['scheduledJobs'];

/** A standard job's words are in the messages. */
export const wordsOf = (name: Named): Pick<Job, 'title' | 'summary'> => ({
  title: (t) => t(`scheduledJobs.${name}.title`),
  summary: (t) => t(`scheduledJobs.${name}.summary`),
});

export const LONGEST_DAYS = 36_500;

export const daysBefore = (now: Date, days: number): Date => new Date(now.getTime() - days * 86_400_000);
