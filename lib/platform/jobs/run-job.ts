import { and, eq, inArray, sql } from 'drizzle-orm';
import { type Db, storeTransaction } from '@/lib/platform/db/handles';
import { system } from '@/lib/platform/operations/access';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import type { JobPayload } from './enqueue';
import { jobs } from './schema';

type JobChange = Partial<typeof jobs.$inferInsert>;

/**
 * Runs a queued operation and keeps its record. An expected failure ends the job at once; anything else is thrown,
 * so that the queue tries again.
 */
export async function runJob(operation: Operation, store: Store, job: JobPayload, isLastTry: boolean): Promise<void> {
  const update = async (db: Db, change: JobChange): Promise<boolean> => {
    const unfinished = and(eq(jobs.id, job.jobId), inArray(jobs.status, ['queued', 'running']));
    return (await db.update(jobs).set(change).where(unfinished).returning({ id: jobs.id })).length > 0;
  };
  // Outside the job's own transaction, or nobody would see it before the end.
  const publish = (change: JobChange): Promise<boolean> => storeTransaction(store, (db) => update(db, change));

  const onProgress = async (percent: number): Promise<void> => {
    await publish({ progress: Math.floor(percent) });
  };
  const wrap = async <T>(db: Db, run: () => Promise<T>): Promise<T> => {
    await db.execute(sql`select pg_advisory_xact_lock(hashtext(${job.jobId}))`);
    const result = await run();
    // A job that was handed out twice commits once.
    if (!(await update(db, { status: 'done', progress: 100, result }))) throw new Problem('conflict');
    return result;
  };

  if (!(await publish({ status: 'running', progress: 0 }))) return;
  try {
    await runOperation(operation, { store, actor: system, onProgress, wrap }, job.input);
  } catch (error) {
    const isFinal = isProblem(error) && error.code !== 'conflict';
    if (isFinal || isLastTry) await publish({ status: 'failed', result: isFinal ? error.options.details : null });
    if (!isFinal) throw error;
  }
}
