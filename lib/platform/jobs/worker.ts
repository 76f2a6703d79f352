import { EventEmitter } from 'node:events';
import { parseCronItems, type Runner, run, type Task, type WorkerEvents } from 'graphile-worker';
import { databaseUrl } from '@/lib/platform/db/connections';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import type { Database } from '@/lib/platform/db/scopes';
import { system } from '@/lib/platform/operations/access';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { isProblem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { type Crew, crewsFor } from './crews';
import type { JobPayload } from './enqueue';
import { observed } from './observed-task';
import { watchForOrphanedJobs } from './orphaned-jobs';
import { queueLogger } from './queue-logger';
import { runJob } from './run-job';

type StoreLookup = (id: string) => Promise<Store>;

/**
 * The queue does not wait for a job to be handed back, so a lost connection surfaces as an unhandled rejection, for
 * which its driver has no code. The watch for orphans releases such a job.
 */
export const isLostHandBack = (reason: unknown): boolean =>
  isDatabaseAway(reason) || /Connection terminated|is not queryable|after calling end on the pool/.test(`${reason}`);

export interface Worker {
  stop(): Promise<void>;
  /** Without waiting for it. The jobs that it holds become orphans, for another to take. */
  abandon(): Promise<void>;
}

/** Works off one database's queue. The main one's worker also runs the operations that have a schedule. */
export async function startWorker(
  operations: Operation[],
  storeById: StoreLookup,
  database: Database = null,
): Promise<Worker> {
  const runnable = operations.filter((operation) => operation.access === 'system');
  const orphans = watchForOrphanedJobs(database);
  const events = new EventEmitter() as WorkerEvents;
  events.on('pool:create', ({ workerPool }) => orphans.showLifeOf(workerPool.id));
  events.on('job:start', ({ job }) => orphans.inHand.add(job.id));
  events.on('job:complete', ({ job }) => orphans.inHand.delete(job.id));

  const runners: Runner[] = [];
  const stopRunners = (): Promise<unknown> => Promise.all(runners.map((runner) => runner.stop()));
  try {
    for (const crew of crewsFor(runnable, database)) runners.push(await runCrew(crew, storeById, database, events));
  } catch (error) {
    await stopRunners().finally(orphans.stop);
    throw error;
  }
  return {
    async stop() {
      await stopRunners().finally(orphans.stop);
    },
    async abandon() {
      stopRunners().catch(() => {});
      await orphans.stop();
    },
  };
}

function runCrew(
  { operations, slots }: Crew,
  storeById: StoreLookup,
  database: Database,
  events: WorkerEvents,
): Promise<Runner> {
  return run({
    connectionString: databaseUrl(database),
    concurrency: slots,
    maxPoolSize: slots,
    noHandleSignals: true,
    logger: queueLogger,
    events,
    taskList: Object.fromEntries(operations.map((operation) => [operation.name, taskFor(operation, storeById)])),
    parsedCronItems: parseCronItems(
      operations.flatMap(({ name, schedule }) => (schedule && !database ? [{ task: name, match: schedule }] : [])),
    ),
  });
}

function taskFor(operation: Operation, storeById: StoreLookup): Task {
  return observed(operation.name, async (payload, { job }) => {
    if (operation.schedule) {
      await runOperation(operation, { store: null, actor: system }, {});
      return 'done';
    }
    const queued = payload as JobPayload;
    const store = queued.storeId ? await storeById(queued.storeId) : null;
    const isLastTry = job.attempts >= job.max_attempts;
    return runJob(operation, store, queued, isLastTry).catch(async (error: unknown) => {
      const current = store && isProblem(error, 'conflict') ? await storeById(store.id) : store;
      if (current?.poolId === store?.poolId && current?.catalogId === store?.catalogId) throw error;
      // It waited for a change of sharing, which is no fault.
      return runJob(operation, current, queued, isLastTry);
    });
  });
}
