import { z } from 'zod';
import { describeSettings, settingField } from '@/lib/engine/pricing/setting-fields';
import { readerOf, type Translator } from '@/lib/platform/i18n/messages';
import { say } from '@/lib/platform/i18n/words';
import { grantFor, grantsAt, includesGrant, isApiKey } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { instant } from '@/lib/platform/operations/fields';
import { type Page, type Paging, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import type { ScheduleRow } from '@/lib/platform/schedules/schema';
import { type Board, boardOf, readChosen } from './board';
import { cronInWords, cronPattern, nextTime, nextTimes } from './cron';
import type { Job, JobWords } from './define-job';
import { newestRuns, runView } from './read-runs';
import { findJob, jobsOf } from './registry';
import { timingOf } from './timing';

const PREVIEWED_TIMES = 3;

export const scheduleView = z.object({
  code: z.string(),
  name: z.string(),
  summary: z.string(),
  isOn: z.boolean(),
  cron: z.string(),
  inWords: z.string(),
  timeZone: z.string(),
  nextAt: instant.nullable().describe('Null while it is off'),
  skipsIdleTimes: z.boolean().describe('A due time with nothing to do leaves no run'),
  isLocked: z.boolean().describe('The caller lacks the further right that this job asks for'),
  settings: z.record(z.string(), z.unknown()),
  fields: z.array(settingField),
  lastRun: runView.nullable(),
});
export type ScheduleView = z.output<typeof scheduleView>;

export const previewInput = z.object({ cron: cronPattern });
export const timingPreview = z.object({ inWords: z.string(), next: z.array(instant) });
export type TimingPreview = z.output<typeof timingPreview>;

const inWords = (words: JobWords, t: Translator): string => (typeof words === 'function' ? words(t) : say(words, t));

export const isLockedFor = ({ actor, store }: MallContext, { needs, openToKeys }: Job): boolean =>
  (openToKeys === false && isApiKey(actor)) ||
  (needs !== undefined && !includesGrant(grantsAt(actor, store), grantFor(needs)));

async function toScheduleView(board: Board, job: Job, chosen: ScheduleRow | undefined): Promise<ScheduleView> {
  const { context, timeZone } = board;
  const { t, language } = readerOf(context);
  const { cron, isOn } = timingOf(job, chosen);
  const fields = describeSettings(job.settings, t, job.labels);
  const [lastRun = null] = await newestRuns(board, job.code, 1);
  return {
    ...{ code: job.code, isOn, cron, timeZone, fields, lastRun },
    name: inWords(job.title, t),
    summary: inWords(job.summary, t),
    inWords: await cronInWords(cron, language),
    nextAt: (isOn && nextTime(cron, timeZone, context.now)?.toISOString()) || null,
    skipsIdleTimes: job.storesWithWork !== undefined,
    isLocked: isLockedFor(context, job),
    settings: Object.fromEntries(fields.map(({ name, initial }) => [name, chosen?.settings[name] ?? initial])),
  };
}

export async function readSchedules(context: MallContext, paging: Paging): Promise<Page<ScheduleView>> {
  const board = boardOf(context);
  const chosen = new Map((await context.db.select().from(board.choices)).map((row) => [row.job, row]));
  const page = sliceToPage(jobsOf(board.scope), paging);
  return {
    ...page,
    items: await Promise.all(page.items.map((job) => toScheduleView(board, job, chosen.get(job.code)))),
  };
}

export async function readSchedule(context: MallContext, { code }: { code: string }): Promise<ScheduleView> {
  const board = boardOf(context);
  const job = found(findJob(board.scope, code));
  return toScheduleView(board, job, await readChosen(board, job));
}

export async function previewTiming(context: MallContext, { cron }: { cron: string }): Promise<TimingPreview> {
  return {
    inWords: await cronInWords(cron, readerOf(context).language),
    next: nextTimes(cron, boardOf(context).timeZone, context.now, PREVIEWED_TIMES).map((at) => at.toISOString()),
  };
}
