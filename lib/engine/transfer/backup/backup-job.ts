import { desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { enqueueForMall, type JobView, toJobView } from '@/lib/platform/jobs/enqueue';
import { mallJobs } from '@/lib/platform/jobs/schema';
import { log } from '@/lib/platform/log';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { asProblem } from './faults';
import { BACKUP_JOB } from './queue';
import { keepBackup, keepNewestScheduled, keptBackup } from './shelf';

export const runBackup = defineOperation({
  name: BACKUP_JOB,
  summary: "Write a backup of the whole mall among the mall's own",
  scope: 'mall',
  access: 'system',
  crew: 'long',
  callsOut: true,
  input: z.object({
    kind: z.enum(['manual', 'scheduled']),
    keep: z.int().min(1).optional().describe('How many scheduled backups stay'),
  }),
  output: keptBackup
    .pick({ name: true, bytes: true })
    .extend({ leftOut: z.array(z.string()).describe('Deleted stores whose databases are gone') }),
  async run({ now, reportProgress }, { kind, keep }) {
    const leftOut: string[] = [];
    const options = { onProgress: reportProgress, onLeftOut: (slug: string) => void leftOut.push(slug) };
    const kept = await keepBackup(kind, now, options).catch((error: unknown) => {
      log.error({ cause: asProblem(error).options.details?.detail }, 'A backup failed');
      throw error;
    });
    // Only after a success, so a schedule that keeps failing deletes nothing.
    if (keep) await keepNewestScheduled(keep);
    return { ...kept, leftOut };
  },
});

export async function lastBackupJob(db: Db): Promise<JobView | undefined> {
  const [job] = await db
    .select()
    .from(mallJobs)
    .where(eq(mallJobs.operation, BACKUP_JOB))
    .orderBy(desc(mallJobs.createdAt))
    .limit(1);
  return job && toJobView(job);
}

export const isUnderWay = (job: JobView | undefined): job is JobView =>
  job?.status === 'queued' || job?.status === 'running';

/** One at a time: while a backup is under way, the answer is that one. */
export async function queueBackup(
  { db, reader }: Pick<MallContext, 'db' | 'reader'>,
  input: z.input<typeof runBackup.input>,
): Promise<{ job: JobView; isNew: boolean }> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('galleria.backup'))`);
  const last = await lastBackupJob(db);
  if (isUnderWay(last)) return { job: last, isNew: false };
  return { job: await enqueueForMall({ db, reader }, runBackup, input, ''), isNew: true };
}
