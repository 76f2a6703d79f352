import { z } from 'zod';
import { readMallSettings } from '@/lib/platform/config/mall-settings';
import { readerOf, type Translator } from '@/lib/platform/i18n/messages';
import { jobView } from '@/lib/platform/jobs/enqueue';
import { jobStatuses } from '@/lib/platform/jobs/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { instant } from '@/lib/platform/operations/fields';
import { isUnderWay, lastBackupJob } from './backup-job';
import { describeFault, faultIn } from './faults';
import { type RestoreOrder, readRestoreOrder } from './restore-order';
import { notesOn } from './restored';
import { backupSchedule } from './schedule';

const restoreView = z.object({
  name: z.string().describe("The backup's"),
  status: z.enum(jobStatuses),
  askedAt: instant,
  notes: z.array(z.string()).describe('Why it failed, or what is different now'),
});

const backupState = z.object({
  schedule: backupSchedule,
  nextAt: instant.nullable(),
  job: jobView.nullable().describe('Of the backup that is under way'),
  failure: z.object({ at: instant, detail: z.string() }).nullable().describe('If the last backup failed'),
  restore: restoreView.nullable().describe('The last that was asked for through this API'),
});

export type BackupState = z.output<typeof backupState>;

function viewOf({ name, status, askedAt, fault, restored }: RestoreOrder, t: Translator): BackupState['restore'] {
  return { name, status, askedAt, notes: fault ? [describeFault(fault, t)] : restored ? notesOn(restored, t) : [] };
}

export const getBackupState = defineOperation({
  name: 'getBackupState',
  summary: 'Read the schedule of backups, and how the last backup and the last restore went',
  route: 'GET /admin/backup-state',
  scope: 'mall',
  access: 'super-user',
  audit: 'never',
  input: z.object({}),
  output: backupState,
  async run(context) {
    const { db } = context;
    const { t } = readerOf(context);
    const [settings, job, order] = await Promise.all([readMallSettings(db), lastBackupJob(db), readRestoreOrder()]);
    return {
      schedule: settings.backupSchedule,
      nextAt: settings.nextBackupAt?.toISOString() ?? null,
      failure: job?.status === 'failed' ? { at: job.createdAt, detail: describeFault(faultIn(job.result), t) } : null,
      job: isUnderWay(job) ? job : null,
      restore: order && viewOf(order, t),
    };
  },
});
