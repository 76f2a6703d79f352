import { isDeepStrictEqual } from 'node:util';
import { and, eq, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { merged } from '@/lib/engine/pricing/setting-fields';
import { onlyRow } from '@/lib/platform/db/columns';
import { staffEmailOf } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { found, Problem } from '@/lib/platform/operations/problem';
import { type Board, boardOf } from './board';
import { cronPattern } from './cron';
import type { Job } from './define-job';
import { namedJob, type RunView, toRunView } from './read-runs';
import { isLockedFor, readSchedule, type ScheduleView } from './read-schedules';
import { findJob } from './registry';
import { timingOf } from './timing';

export const scheduleChanges = namedJob.extend({
  isOn: z.boolean().optional(),
  cron: cronPattern.optional(),
  settings: z.record(z.string(), z.unknown()).optional().describe('Those that are left out stay as they are'),
});

function jobToChange({ context, scope }: Board, code: string): Job {
  const job = found(findJob(scope, code));
  if (isLockedFor(context, job)) throw new Problem('forbidden', { reason: 'refusals.jobLocked' });
  return job;
}

export async function changeSchedule(
  context: MallContext,
  { code, ...changes }: z.output<typeof scheduleChanges>,
): Promise<ScheduleView> {
  const { db, now } = context;
  const board = boardOf(context);
  const { choices, runs } = board;
  const job = jobToChange(board, code);
  await db.insert(choices).values({ job: code }).onConflictDoNothing();
  const chosen = onlyRow(await db.select().from(choices).where(eq(choices.job, code)).for('update'));

  const before = timingOf(job, chosen);
  const { cron = before.cron, isOn = before.isOn } = changes;
  const schema = job.settings ?? z.object({});
  const settings = changes.settings && merged(schema, chosen.settings, changes.settings, 'settings');
  const isReset = settings && !isDeepStrictEqual(settings, schema.safeParse(chosen.settings).data);
  await db
    .update(choices)
    .set({
      // A pattern that staff have left alone goes on following the job's definition.
      cron: cron === before.cron ? chosen.cron : cron,
      isOn: changes.isOn,
      ...(isDeepStrictEqual({ cron, isOn }, before) ? {} : { retimedAt: now }),
      ...(isReset && { settings, settingsChangedAt: now }),
    })
    .where(eq(choices.job, code));
  if (!isOn) await db.delete(runs).where(and(eq(runs.job, code), eq(runs.status, 'queued'), isNull(runs.askedBy)));
  return readSchedule(context, { code });
}

/** If a run of the job is waiting already, that one moves to the front. */
export async function queueRunNow(context: MallContext, { code }: { code: string }): Promise<RunView> {
  const board = boardOf(context);
  const { runs } = board;
  jobToChange(board, code);
  const askedBy = staffEmailOf(context.actor);
  const rows = await context.db
    .insert(runs)
    .values({ job: code, askedBy, dueAt: context.now })
    .onConflictDoUpdate({
      target: [runs.status, ...('storeId' in runs ? [runs.storeId] : []), runs.job],
      targetWhere: sql`status in ('queued', 'running')`,
      set: { askedBy },
    })
    .returning();
  return toRunView(board, onlyRow(rows));
}
