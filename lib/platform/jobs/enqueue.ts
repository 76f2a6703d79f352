import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Panel } from '@/lib/platform/operations/access';
import type { Operation, StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { jobStatuses, jobs } from './schema';

export const jobView = z.object({
  id,
  label: z.string(),
  status: z.enum(jobStatuses),
  progress: z.int().describe('From 0 to 100'),
  result: z.unknown(),
  createdAt: instant,
});
export type JobView = z.output<typeof jobView>;

export interface JobPayload {
  jobId: string;
  storeId: string;
  input: unknown;
}

export function toJobView({ id, label, status, progress, result, createdAt }: typeof jobs.$inferSelect): JobView {
  return { id, label, status, progress, result, createdAt: createdAt.toISOString() };
}

/** Queues an operation in the caller's transaction, so it survives a crash and never runs for a rollback. */
export async function enqueue<Input extends z.ZodType>(
  { db, store }: StoreContext,
  operation: Operation<Input>,
  input: z.input<Input>,
  shownAs: { panel: Panel; label: string },
): Promise<JobView> {
  const job = onlyRow(
    await db
      .insert(jobs)
      .values({ operation: operation.name, ...shownAs })
      .returning(),
  );
  const payload: JobPayload = { jobId: job.id, storeId: store.id, input };
  await db.execute(sql`select enqueue_job(${operation.name}, ${JSON.stringify(payload)}::json)`);
  return toJobView(job);
}
