import { causeOf } from '@/lib/engine/transfer/backup/faults';
import { sweepDrafts } from '@/lib/engine/transfer/backup/shelf';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { sweepScratch } from '@/lib/platform/files/scratch';
import { deleteFilesBefore, sweepBriefFiles } from '@/lib/platform/files/storage';
import { inEveryDatabase } from './every-database';
import { oldRows } from './old-rows';
import { daysBefore, wordsOf } from './standard-job';

const UPLOAD_DAYS = 7;
/** For one that may hold passwords or card numbers, from its last check. */
const SECRET_UPLOAD_HOURS = 2;

export const housekeeping = defineJob({
  code: 'housekeeping',
  ...wordsOf('housekeeping'),
  scope: 'mall',
  cron: '17 * * * *',
  async run(context) {
    const { now, log, warn } = context;
    await inEveryDatabase(context, async (db) => {
      for (const deleteOld of oldRows) {
        await deleteOld(db, now).catch((error: unknown) => {
          if (isDatabaseAway(error)) throw error;
          return warn('jobLog.rowsLeft', { cause: causeOf(error) });
        });
      }
    });
    await deleteFilesBefore('imports', daysBefore(now, UPLOAD_DAYS));
    await sweepBriefFiles('imports', daysBefore(now, SECRET_UPLOAD_HOURS / 24));
    await sweepScratch(daysBefore(now, 1));
    await sweepDrafts(daysBefore(now, 1));
    await log('jobLog.tidied');
  },
});
