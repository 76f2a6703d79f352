import { sql } from 'drizzle-orm';
import type { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import type { Operation } from '@/lib/platform/operations/define';
import type { JobPayload } from './enqueue';

/** Queues a mall operation for a given time, in place of the run that was last queued so. It needs the mall's handle. */
export async function runAt<Input extends z.ZodType>(
  db: Db,
  { name }: Operation<Input>,
  input: z.input<Input>,
  at: Date,
  lane: string,
): Promise<void> {
  const payload: JobPayload = { storeId: null, input };
  await db.execute(sql`
    select from graphile_worker.add_job(${name}, ${JSON.stringify(payload)}::json, queue_name := ${lane},
      run_at := ${at.toISOString()}::timestamptz, job_key := ${name})`);
}
