import { and, eq, sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import { jobs } from '@/lib/platform/jobs/schema';

// A store cannot read the queue, so a zip that waits there has a record among the store's jobs until it is unpacked.

const operation = 'unzipPictures';

export async function startUnzipping(db: Db, upload: string): Promise<void> {
  await db.insert(jobs).values({ operation, watcher: 'listMissingPictures', label: upload });
}

export async function endUnzipping(db: Db, upload: string): Promise<void> {
  await db.delete(jobs).where(and(eq(jobs.operation, operation), eq(jobs.label, upload)));
}

/** One that keeps failing stops counting after an hour, so that its pictures are listed as missing. */
export async function isUnzipping(db: Db): Promise<boolean> {
  const isRecent = sql`${jobs.createdAt} > now() - interval '1 hour'`;
  return (await db.$count(jobs, and(eq(jobs.operation, operation), isRecent))) > 0;
}
