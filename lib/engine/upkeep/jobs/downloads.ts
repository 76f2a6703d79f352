import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { CONTENT_FOLDER } from '@/lib/engine/catalog/files/content';
import { orderDownloads } from '@/lib/engine/orders/downloads/schema';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { deleteFilesBefore, filesBefore, moveFile } from '@/lib/platform/files/storage';
import { deleteRows } from './delete-rows';
import { inEveryDatabase } from './every-database';
import { daysBefore, LONGEST_DAYS, wordsOf } from './standard-job';

const DISCARDED = 'discarded-downloads';
/** Time enough to notice that the mall was started on the wrong database, or on an old backup. */
const DISCARDED_DAYS = 30;

export const expiredDownloads = defineJob({
  code: 'expired-downloads',
  ...wordsOf('expiredDownloads'),
  cron: '30 2 * * *',
  needs: { panel: 'orders', right: 'edit' },
  settings: z.object({ downloadDays: setting.within(30, LONGEST_DAYS, 365) }),
  async run(context, { downloadDays }) {
    const endedAt = sql`least(released_at + days * interval '24 hours', case when used >= max_downloads then last_used_at end)`;
    const before = daysBefore(context.now, downloadDays).toISOString();
    const count = await deleteRows(context, orderDownloads, sql`${endedAt} < ${before}::timestamptz`);
    await context.log('jobLog.downloads', { count });
  },
});

export const unusedDownloadFiles = defineJob({
  code: 'unused-download-files',
  ...wordsOf('unusedDownloadFiles'),
  scope: 'mall',
  cron: '45 3 * * *',
  async run(context) {
    const { now } = context;
    const needed = new Set<string>();
    const isWhole = await inEveryDatabase(context, async (db) => {
      const rows = await db.execute<{ key: string }>(
        sql`select content_key as key from product_files union select content_key from order_downloads`,
      );
      for (const { key } of rows) needed.add(key);
    });
    // Stores share content across databases, so one that is away may need any of it.
    if (!isWhole) return context.warn('jobLog.filesLeft');

    for (const key of await filesBefore(DISCARDED, now))
      if (needed.has(key)) await moveFile(`${DISCARDED}/${key}`, `${CONTENT_FOLDER}/${key}`, now);
    await deleteFilesBefore(DISCARDED, daysBefore(now, DISCARDED_DAYS));
    // A younger file may be an upload whose row is yet to come.
    const unused = (await filesBefore(CONTENT_FOLDER, daysBefore(now, 1))).filter((key) => !needed.has(key));
    for (const key of unused) await moveFile(`${CONTENT_FOLDER}/${key}`, `${DISCARDED}/${key}`, now);
    await context.log('jobLog.filesSetAside', { count: unused.length });
  },
});
