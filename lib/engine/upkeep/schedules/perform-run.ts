import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isReachable, readStoreEntries, withSettings } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { causeOf } from '@/lib/engine/transfer/backup/faults';
import { mallDb } from '@/lib/platform/db/handles';
import { log } from '@/lib/platform/log';
import { system } from '@/lib/platform/operations/access';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { found, isProblem, Problem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { boardOf, readChosen } from './board';
import type { Job, JobTools } from './define-job';
import { findJob } from './registry';
import { appended, INTERRUPTED, MOST_LINES, type NewLine } from './run-log';
import { type TakenRun, tableOf } from './run-queue';

const LONGEST_STORE_RUN_MS = 3_600_000;

const nothing = z.object({});

/** Runs a job through the one runner, with the settings that its store, or the mall, has now. */
export async function performJob(job: Job, store: Store | null, tools: JobTools, now?: Date): Promise<void> {
  const operation: Operation = {
    ...{ name: job.code, summary: '', scope: job.scope, input: nothing, output: nothing },
    access: 'system',
    callsOut: true,
    async run(context) {
      const stored = (await readChosen(boardOf(context), job))?.settings ?? {};
      const settings = (job.settings ?? nothing).safeParse(stored);
      if (!settings.success) throw new Problem('job_failed', { reason: 'jobLog.unfitSettings' });
      await job.run({ ...context, ...tools }, settings.data);
      return {};
    },
  };
  await runOperation(operation, { store, actor: system, now }, {});
}

/** Carries out a run that has been taken, and records how it went. It throws only if that cannot be recorded. */
export async function performRun(run: TakenRun, stopping: AbortSignal): Promise<void> {
  const table = tableOf(run);
  const db = mallDb(run.database);
  const isThis = eq(table.id, run.id);
  const [entry] = run.storeId ? await readStoreEntries(mallDb(), and(eq(stores.id, run.storeId), isReachable)) : [];
  // The store was closed while the run waited.
  if (run.storeId && !entry) return void (await db.delete(table).where(isThis));

  const overdue = new AbortController();
  const timer = entry && setTimeout(() => overdue.abort(), LONGEST_STORE_RUN_MS);
  const cutShort = (): void => overdue.abort();
  stopping.addEventListener('abort', cutShort);

  let lines = 0;
  let hasWarnings = false;
  async function write(line: NewLine): Promise<void> {
    lines += 1;
    hasWarnings ||= line.level === 'warning';
    if (lines > MOST_LINES + 1) return;
    const kept: NewLine = lines > MOST_LINES ? { level: 'info', message: 'jobLog.tooLong' } : line;
    // A job may not wait for its line, and a rejection that nobody hears would end the process.
    await db
      .update(table)
      .set({ log: appended(kept) })
      .where(isThis)
      .catch((err: unknown) => log.warn({ err, job: run.job }, "A line of a job's log was lost"));
  }
  const tools: JobTools = {
    log: (message, values) => write({ level: 'info', message, values }),
    warn: (message, values) => write({ level: 'warning', message, values }),
    signal: overdue.signal,
  };

  let failure: NewLine | undefined;
  try {
    await performJob(found(findJob(run.scope, run.job)), entry ? await withSettings(entry) : null, tools);
  } catch (err) {
    log.error({ err, job: run.job, store: entry?.slug }, 'A scheduled job failed');
    failure = overdue.signal.aborted
      ? { level: 'error', message: stopping.aborted ? INTERRUPTED : 'jobLog.tookTooLong' }
      : lineAbout(err);
  } finally {
    clearTimeout(timer);
    stopping.removeEventListener('abort', cutShort);
  }
  await db
    .update(table)
    .set({
      ...(failure ? { status: 'failed', log: appended(failure) } : { status: 'done' }),
      hasWarnings,
      endedAt: sql`clock_timestamp()`,
    })
    .where(isThis);
}

function lineAbout(error: unknown): NewLine {
  if (!isProblem(error)) return { level: 'error', message: 'jobLog.failed', cause: causeOf(error) };
  const { reason = `problems.${error.code}`, values } = error.options;
  return { level: 'error', message: reason, values };
}
