import { and, inArray, lt, ne, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { defineJob, type JobContext } from '@/lib/engine/upkeep/schedules/define-job';
import { jobs, mallJobs } from '@/lib/platform/jobs/schema';
import { jobRuns, mallJobRuns, type RunTable } from '@/lib/platform/schedules/schema';
import { type Deleter, deleteRows, through } from './delete-rows';
import { daysBefore, LONGEST_DAYS, wordsOf } from './standard-job';

const MOST_RUNS_OF_A_JOB = 500;

const shared = {
  code: 'old-job-logs',
  cron: '30 3 * * *',
  // An import's file can be checked again for a week, through its record.
  settings: z.object({
    runDays: setting.within(1, LONGEST_DAYS, 30),
    jobRecordDays: setting.within(7, LONGEST_DAYS, 90),
  }),
};

async function prune(
  { now, log }: JobContext<'mall'>,
  deleter: Deleter,
  { runs, records }: { runs: RunTable; records: typeof jobs | typeof mallJobs },
  { runDays, jobRecordDays }: z.output<typeof shared.settings>,
): Promise<void> {
  // A job's last run stays, or a monthly one would look as if it had never run.
  const placeIs = (comparison: string): SQL => sql`id in (select id from (
    select id, row_number() over (partition by job order by due_at desc) as place from ${runs}) as placed
    where place ${sql.raw(comparison)})`;
  const isOldRun = and(
    ne(runs.status, 'running'),
    or(and(lt(runs.dueAt, daysBefore(now, runDays)), placeIs('> 1')), placeIs(`> ${MOST_RUNS_OF_A_JOB}`)),
  );
  const isOldRecord = and(
    inArray(records.status, ['done', 'failed']),
    lt(records.createdAt, daysBefore(now, jobRecordDays)),
  );
  await log('jobLog.jobLogs', {
    runs: await deleteRows(deleter, runs, isOldRun),
    records: await deleteRows(deleter, records, isOldRecord),
  });
}

export const oldJobLogs = defineJob({
  ...shared,
  ...wordsOf('oldJobLogs'),
  run: (context, settings) => prune(context, context, { runs: jobRuns, records: jobs }, settings),
});

export const oldMallJobLogs = defineJob({
  ...shared,
  ...wordsOf('oldMallJobLogs'),
  scope: 'mall',
  run: (context, settings) =>
    prune(context, through(context.db, context), { runs: mallJobRuns, records: mallJobs }, settings),
});
