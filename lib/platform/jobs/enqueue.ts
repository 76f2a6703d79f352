import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { MallContext, Operation, StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { currentTrace } from '@/lib/platform/telemetry/trace';
import { jobStatuses, jobs, mallJobs } from './schema';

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
  /** Missing for a job that nobody watches. */
  jobId?: string;
  /** Null for the mall's own. */
  storeId: string | null;
  input: unknown;
  /** The language of whoever waits for its result. */
  reader?: string;
  /** Of the request that queued it, for the log. */
  requestId?: string;
}

// The queue waits longer before each new try: the last comes about four days after the first.
const TRIES = { watched: 3, unwatched: 25 };

async function addToQueue(
  db: Db,
  { name }: Operation,
  payloads: JobPayload[],
  tries: number,
  lane?: string,
): Promise<void> {
  const requestId = currentTrace()?.requestId;
  const traced = payloads.map((payload) => ({ ...payload, requestId }));
  await db.execute(sql`
    select enqueue_job(${name}, payload, ${tries}, ${lane ?? null}::text)
    from json_array_elements(${JSON.stringify(traced)}::json) as payload`);
}

export function toJobView({ id, label, status, progress, result, createdAt }: typeof mallJobs.$inferSelect): JobView {
  return { id, label, status, progress, result, createdAt: createdAt.toISOString() };
}

/** Queues an operation in the caller's transaction, so it survives a crash and never runs for a rollback. */
export async function enqueue<Input extends z.ZodType>(
  { db, store, reader }: StoreContext,
  operation: Operation<Input>,
  input: z.input<Input>,
  shownAs: { watcher: string; label: string },
): Promise<JobView> {
  const job = onlyRow(
    await db
      .insert(jobs)
      .values({ operation: operation.name, ...shownAs })
      .returning(),
  );
  await addToQueue(
    db,
    operation,
    [{ jobId: job.id, storeId: store.id, input, reader: reader?.language }],
    TRIES.watched,
  );
  return toJobView(job);
}

export async function enqueueForMall<Input extends z.ZodType>(
  { db, reader }: Pick<MallContext, 'db' | 'reader'>,
  operation: Operation<Input>,
  input: z.input<Input>,
  label: string,
): Promise<JobView> {
  const job = onlyRow(await db.insert(mallJobs).values({ operation: operation.name, label }).returning());
  await addToQueue(db, operation, [{ jobId: job.id, storeId: null, input, reader: reader?.language }], TRIES.watched);
  return toJobView(job);
}

/** Queues an operation once for each input, with no record for staff to watch. Jobs of one `lane` take turns. */
export async function runLater<Input extends z.ZodType>(
  db: Db,
  storeId: string | null,
  operation: Operation<Input>,
  inputs: z.input<Input>[],
  lane?: string,
): Promise<void> {
  await addToQueue(
    db,
    operation,
    inputs.map((input) => ({ storeId, input })),
    TRIES.unwatched,
    lane,
  );
}
