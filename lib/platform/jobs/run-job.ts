import { and, eq, inArray, sql } from 'drizzle-orm';
import { type Db, mallDb, storeTransaction } from '@/lib/platform/db/handles';
import { DEFAULT_LANGUAGE, type Wording, wordingFor } from '@/lib/platform/i18n/messages';
import { readMallVoice } from '@/lib/platform/i18n/read-rewordings';
import { system } from '@/lib/platform/operations/access';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import type { Outcome } from '@/lib/platform/telemetry/measurements';
import type { JobPayload } from './enqueue';
import { jobs, mallJobs } from './schema';

type JobChange = Partial<typeof mallJobs.$inferInsert>;

/**
 * Runs a queued operation and keeps its record. An expected failure ends the job at once; anything else is thrown,
 * so that the queue tries again.
 */
export async function runJob(
  operation: Operation,
  store: Store | null,
  { jobId, input, reader: language }: JobPayload,
  isLastTry: boolean,
): Promise<Outcome> {
  if (!jobId) return runOperation(operation, { store, actor: system }, input).then(() => 'done');

  const records = store ? jobs : mallJobs;
  const update = async (db: Db, change: JobChange): Promise<boolean> => {
    const unfinished = and(eq(records.id, jobId), inArray(records.status, ['queued', 'running']));
    return (await db.update(records).set(change).where(unfinished).returning({ id: records.id })).length > 0;
  };
  // Outside the job's own transaction, or nobody would see it before the end.
  const publish = (change: JobChange): Promise<boolean> =>
    store ? storeTransaction(store, (db) => update(db, change)) : update(mallDb(), change);
  const onProgress = async (percent: number): Promise<void> => {
    await publish({ progress: Math.floor(percent) });
  };
  const wrap = async <T>(db: Db, run: () => Promise<T>): Promise<T> => {
    await db.execute(sql`select pg_advisory_xact_lock(hashtext(${jobId}))`);
    const result = await run();
    // A job that was handed out twice commits once.
    if (!(await update(db, { status: 'done', progress: 100, result }))) throw new Problem('conflict');
    return result;
  };

  if (!(await publish({ status: 'running', progress: 0 }))) return 'refused';
  // From the database, since a job can arrive before the news of a change.
  const reader = language ? wordingFor(language, await readMallVoice()) : undefined;
  try {
    await runOperation(operation, { store, actor: system, reader, onProgress, wrap }, input);
    return 'done';
  } catch (error) {
    const isFinal = isProblem(error) && error.code !== 'conflict' && error.code !== 'unavailable';
    if (isFinal || isLastTry) await publish({ status: 'failed', result: isFinal ? reasonOf(error, reader) : null });
    if (!isFinal) throw error;
    return 'refused';
  }
}

function reasonOf(problem: Problem, { t }: Wording = wordingFor(DEFAULT_LANGUAGE)): object {
  return (
    problem.options.details ?? {
      code: problem.code,
      detail: problem.describeFields(t)[0]?.message ?? problem.describe(t),
    }
  );
}
