import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { CONTENT_FOLDER } from '@/lib/engine/catalog/files/content';
import { visitEveryDatabase } from '@/lib/engine/tenancy/every-database';
import { deleteFilesBefore, filesBefore, moveFile } from '@/lib/platform/files/storage';
import { defineOperation } from '@/lib/platform/operations/define';

const DISCARDED = 'discarded-downloads';
const DAY_MS = 86_400_000;
/** Time enough to notice that the mall was started on the wrong database, or on an old backup. */
const DISCARDED_DAYS = 30;

export const sweepDownloads = defineOperation({
  name: 'sweepDownloads',
  summary: 'Set aside the files that no product and no order has any more, and delete them a month later',
  scope: 'mall',
  access: 'system',
  schedule: '43 3 * * *',
  input: z.object({}),
  output: z.object({}),
  async run({ now }) {
    const { rows, unreached } = await visitEveryDatabase((db) =>
      db.execute<{ key: string }>(
        sql`select content_key as key from product_files union select content_key from order_downloads`,
      ),
    );
    // Stores share content across databases, so one that is away may need any of it.
    if (unreached.length > 0) return {};
    const needed = new Set(rows.map(({ key }) => key));

    for (const key of await filesBefore(DISCARDED, now))
      if (needed.has(key)) await moveFile(`${DISCARDED}/${key}`, `${CONTENT_FOLDER}/${key}`, now);
    await deleteFilesBefore(DISCARDED, new Date(now.getTime() - DISCARDED_DAYS * DAY_MS));
    // A younger file may be an upload whose row is yet to come.
    for (const key of await filesBefore(CONTENT_FOLDER, new Date(now.getTime() - DAY_MS)))
      if (!needed.has(key)) await moveFile(`${CONTENT_FOLDER}/${key}`, `${DISCARDED}/${key}`, now);
    return {};
  },
});
