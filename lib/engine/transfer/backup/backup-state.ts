import { z } from 'zod';
import { readerOf, type Translator } from '@/lib/platform/i18n/messages';
import { jobView } from '@/lib/platform/jobs/enqueue';
import { jobStatuses } from '@/lib/platform/jobs/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { instant } from '@/lib/platform/operations/fields';
import { isUnderWay, lastBackupJob, runBackup } from './backup-job';
import { describeFault, faultIn } from './faults';
import { type RestoreOrder, readRestoreOrder } from './restore-order';
import { notesOn } from './restored';

const restoreView = z.object({
  name: z.string().describe("The backup's"),
  status: z.enum(jobStatuses),
  askedAt: instant,
  notes: z.array(z.string()).describe('Why it failed, or what is different now'),
});

const backupState = z.object({
  job: jobView.nullable().describe('Of the backup that is under way'),
  failure: z.object({ at: instant, detail: z.string() }).nullable().describe('If the last backup failed'),
  leftOut: z.array(z.string()).describe('Deleted stores that the last backup lacks, since their databases are gone'),
  restore: restoreView.nullable().describe('The last that was asked for through this API'),
});

export type BackupState = z.output<typeof backupState>;

function viewOf({ name, status, askedAt, fault, restored }: RestoreOrder, t: Translator): BackupState['restore'] {
  return { name, status, askedAt, notes: fault ? [describeFault(fault, t)] : restored ? notesOn(restored, t) : [] };
}

export const getBackupState = defineOperation({
  name: 'getBackupState',
  summary: 'Read how the last backup and the last restore went',
  route: 'GET /admin/backup-state',
  scope: 'mall',
  access: 'super-user',
  audit: 'never',
  input: z.object({}),
  output: backupState,
  async run(context) {
    const { db } = context;
    const { t } = readerOf(context);
    const [job, order] = await Promise.all([lastBackupJob(db), readRestoreOrder()]);
    return {
      failure: job?.status === 'failed' ? { at: job.createdAt, detail: describeFault(faultIn(job.result), t) } : null,
      leftOut: runBackup.output.safeParse(job?.result).data?.leftOut ?? [],
      job: isUnderWay(job) ? job : null,
      restore: order && viewOf(order, t),
    };
  },
});
