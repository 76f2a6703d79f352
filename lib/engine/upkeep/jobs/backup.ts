import { setTimeout as sleep } from 'node:timers/promises';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { isUnderWay, queueBackup, runBackup } from '@/lib/engine/transfer/backup/backup-job';
import { fault, faultIn } from '@/lib/engine/transfer/backup/faults';
import { BACKUP_SCHEDULE } from '@/lib/engine/transfer/backup/queue';
import { defineJob, type JobContext } from '@/lib/engine/upkeep/schedules/define-job';
import { onlyRow } from '@/lib/platform/db/columns';
import { mallTransaction } from '@/lib/platform/db/handles';
import { type JobView, toJobView } from '@/lib/platform/jobs/enqueue';
import { mallJobs } from '@/lib/platform/jobs/schema';
import { wordsOf } from './standard-job';

const LOOK_EVERY_MS = 500;

async function endOf({ db, signal }: JobContext<'mall'>, { id }: JobView): Promise<JobView> {
  for (;;) {
    await sleep(LOOK_EVERY_MS, undefined, { signal });
    const job = toJobView(onlyRow(await db.select().from(mallJobs).where(eq(mallJobs.id, id))));
    if (!isUnderWay(job)) return job;
  }
}

/** It goes through the queue like one that was asked for, so the two take turns and the screen shows its progress. */
async function backUpInTurn(context: JobContext<'mall'>, keep: number): Promise<JobView> {
  for (;;) {
    const { job, isNew } = await mallTransaction((db) => queueBackup({ db }, { kind: 'scheduled', keep }));
    const ended = await endOf(context, job);
    if (isNew) return ended;
  }
}

export const backup = defineJob({
  code: BACKUP_SCHEDULE,
  ...wordsOf('backup'),
  scope: 'mall',
  cron: '0 3 * * *',
  startsOff: true,
  settings: z.object({ keptBackups: setting.within(1, 100, 7) }),
  async run(context, { keptBackups }) {
    const { status, result } = await backUpInTurn(context, keptBackups);
    if (status === 'failed') throw fault(faultIn(result).kind, faultIn(result).values);
    const { bytes, leftOut } = runBackup.output.parse(result);
    for (const store of leftOut) await context.log('admin.backups.leftOut', { store });
    await context.log('jobLog.backedUp', { megabytes: Math.ceil(bytes / 100_000) / 10 });
  },
});
