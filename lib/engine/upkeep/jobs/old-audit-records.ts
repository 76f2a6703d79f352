import { and, eq, lt, not } from 'drizzle-orm';
import { z } from 'zod';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { boardOf, readChosen } from '@/lib/engine/upkeep/schedules/board';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { auditRecords, mallAuditRecords } from '@/lib/platform/audit/schema';
import { mallDb } from '@/lib/platform/db/handles';
import { deleteRows, through } from './delete-rows';
import { inEveryDatabase } from './every-database';
import { daysBefore, LONGEST_DAYS, wordsOf } from './standard-job';

const CODE = 'old-audit-records';
const LEAST_DAYS = 90;
/** Time for the owner to find the change, which is always audited, and take it back. */
const WAIT_DAYS = 30;

const period = () => setting.within(LEAST_DAYS, LONGEST_DAYS, 730);

export const oldAuditRecords = defineJob({
  code: CODE,
  ...wordsOf('oldAuditRecords'),
  cron: '15 3 * * *',
  needs: { panel: 'audit', right: 'edit' },
  openToKeys: false,
  settings: z.object({ auditDays: period() }),
  async run(context, { auditDays }) {
    const { store, now } = context;
    const changedAt = (await readChosen(boardOf(context), { code: CODE }))?.settingsChangedAt;
    const waitMs = changedAt ? +changedAt - +daysBefore(now, WAIT_DAYS) : 0;
    if (waitMs > 0) return context.log('jobLog.auditWaits', { days: Math.ceil(waitMs / 86_400_000) });

    // Requests may only add to this table, so the store is named here and no policy does it.
    const isOld = and(
      eq(auditRecords.storeId, store.id),
      lt(auditRecords.createdAt, daysBefore(now, auditDays)),
      not(auditRecords.isBySuperUser),
    );
    const count = await deleteRows(through(mallDb(store.database), context), auditRecords, isOld);
    await context.log('jobLog.auditRecords', { count });
  },
});

export const oldMallAuditRecords = defineJob({
  code: CODE,
  ...wordsOf('oldMallAuditRecords'),
  scope: 'mall',
  cron: '15 3 * * *',
  settings: z.object({ mallAuditDays: period() }),
  async run(context, { mallAuditDays }) {
    const before = daysBefore(context.now, mallAuditDays);
    let count = await deleteRows(
      through(context.db, context),
      mallAuditRecords,
      lt(mallAuditRecords.createdAt, before),
    );
    await inEveryDatabase(context, async (db) => {
      const isOld = and(eq(auditRecords.isBySuperUser, true), lt(auditRecords.createdAt, before));
      count += await deleteRows(through(db, context), auditRecords, isOld);
    });
    await context.log('jobLog.auditRecords', { count });
  },
});
