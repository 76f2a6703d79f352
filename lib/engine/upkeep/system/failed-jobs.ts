import { and, eq, ne, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { stores } from '@/lib/engine/tenancy/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { type Db, mallDb, mallTransaction } from '@/lib/platform/db/handles';
import { visitDatabases } from '@/lib/platform/db/visit';
import { jobs, mallJobs } from '@/lib/platform/jobs/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { instant } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { type Queue, readQueues } from './queues';

const LONGEST_ERROR = 1000;

const named = z.object({
  queue: z.string().max(63).describe('`mall`, or the slug of a store with a database of its own'),
  id: z.string().regex(/^\d{1,18}$/),
});

/** Without its input, which can hold a customer's details. */
const failedJob = named.extend({
  operation: z.string(),
  summary: z.string().nullable().describe('Null if this version has no such operation'),
  storeName: z.string().nullable(),
  error: z.string().nullable().describe('Null if its worker was killed'),
  attempts: z.int(),
  tries: z.int().describe('How many attempts it may have'),
  queuedAt: instant,
  nextTryAt: instant.nullable().describe('Null once it is out of tries'),
  requestId: z.string().nullable().describe('Finds it in the log'),
});
export type FailedJob = z.output<typeof failedJob>;

type QueueRow = Pick<FailedJob, 'id' | 'operation' | 'error' | 'attempts' | 'tries' | 'requestId'> & {
  storeId: string | null;
  /** Of the record that staff watch, if it has one. */
  jobId: string | null;
  queuedAt: string;
  runAt: string;
  total: number;
};

/** The newest first. One that is being tried at this moment is not among them. */
function readFailed(db: Db, limit: number, where: SQL = sql`true`): Promise<QueueRow[]> {
  return db.execute<QueueRow>(sql`
    select id::text, job.task_identifier as operation, left(job.last_error, ${LONGEST_ERROR}) as error,
      job.attempts::int, job.max_attempts::int as tries, to_json(job.created_at) #>> '{}' as "queuedAt",
      to_json(job.run_at) #>> '{}' as "runAt", payload ->> 'storeId' as "storeId", payload ->> 'jobId' as "jobId",
      payload ->> 'requestId' as "requestId", (count(*) over ())::int as total
    from graphile_worker.jobs job join graphile_worker._private_jobs using (id)
    where job.attempts > 0 and job.locked_at is null and ${where}
    order by job.created_at desc, job.id desc limit ${limit}`);
}

export const listFailedJobs = defineOperation({
  name: 'listFailedJobs',
  summary: 'List the jobs of every database whose last try failed, the newest first',
  route: 'GET /admin/system/failed-jobs',
  scope: 'mall',
  access: 'super-user',
  audit: 'never',
  input: pagingInput,
  output: pageOf(failedJob),
  async run({ db }, paging) {
    const offset = offsetOf(paging);
    const { rows: byQueue } = await visitDatabases(await readQueues(db), async (there, [place]) => [
      (await readFailed(there, offset + paging.limit)).map((row) => ({
        ...row,
        queue: found(place).queue,
        queuedAt: new Date(row.queuedAt).toISOString(),
      })),
    ]);
    const rows = byQueue
      .flat()
      .sort((one, other) => other.queuedAt.localeCompare(one.queuedAt))
      .slice(offset, offset + paging.limit);
    const storeIds = rows.flatMap(({ storeId }) => storeId ?? []);
    const names = await db
      .select({ id: stores.id, name: stores.name })
      .from(stores)
      .where(isAnyOf(stores.id, storeIds));
    const items = rows.map(({ storeId, runAt, jobId: _record, total: _total, ...job }) => ({
      ...job,
      summary: registeredOperations().find(({ name }) => name === job.operation)?.summary ?? null,
      storeName: names.find(({ id }) => id === storeId)?.name ?? null,
      nextTryAt: job.attempts < job.tries ? new Date(runAt).toISOString() : null,
    }));
    const total = byQueue.reduce((sum, [first]) => sum + (first?.total ?? 0), 0);
    return toPage(items, total, paging);
  },
});

type Named = z.output<typeof named>;

const queueNamed = async (db: Db, name: string): Promise<Queue> =>
  found((await readQueues(db)).find(({ queue }) => queue === name));

const failedOne = async (db: Db, id: string): Promise<QueueRow> =>
  found((await readFailed(db, 1, sql`id = ${id}::bigint`))[0]);

/** Changes a job and its record together, and holds it meanwhile, so that no worker takes it up. */
async function settle(
  db: Db,
  { queue, id }: Named,
  status: 'queued' | 'failed',
  change: SQL,
): Promise<Record<string, never>> {
  async function write(there: Db): Promise<void> {
    await there.execute(sql`select from graphile_worker._private_jobs where id = ${id}::bigint for update`);
    const { jobId, storeId } = await failedOne(there, id);
    await there.execute(change);
    if (!jobId) return;
    const records = storeId ? jobs : mallJobs;
    await there
      .update(records)
      .set({ status, progress: 0, result: null })
      .where(and(eq(records.id, jobId), ne(records.status, 'done')));
  }
  const { database } = await queueNamed(db, queue);
  await (database ? mallTransaction(write, database) : write(db));
  return {};
}

async function readForAudit(db: Db, { queue, id }: Named): Promise<object> {
  const { database } = await queueNamed(db, queue);
  const { operation, error, attempts } = await failedOne(database ? mallDb(database) : db, id);
  return { operation, error, attempts };
}

export const retryJob = defineOperation({
  name: 'retryJob',
  summary: 'Try a failed job again now, with all of its tries',
  route: 'POST /admin/system/failed-jobs/{queue}/{id}/retry',
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: named,
  output: z.object({}),
  before: ({ db }, job) => readForAudit(db, job),
  run: ({ db }, job) =>
    settle(
      db,
      job,
      'queued',
      sql`select from graphile_worker.reschedule_jobs(array[${job.id}::bigint], now(), attempts := 0)`,
    ),
});

export const discardJob = defineOperation({
  name: 'discardJob',
  summary: 'Take a failed job out of its queue for good',
  route: 'DELETE /admin/system/failed-jobs/{queue}/{id}',
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: named,
  output: z.object({}),
  before: ({ db }, job) => readForAudit(db, job),
  run: ({ db }, job) =>
    settle(db, job, 'failed', sql`select from graphile_worker.complete_jobs(array[${job.id}::bigint])`),
});
