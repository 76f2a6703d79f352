import { EventEmitter } from 'node:events';
import { parseCronItems, run, type Task, type WorkerEvents } from 'graphile-worker';
import { databaseUrl } from '@/lib/platform/db/connections';
import type { Database } from '@/lib/platform/db/scopes';
import { system } from '@/lib/platform/operations/access';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { isProblem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import type { JobPayload } from './enqueue';
import { observed } from './observed-task';
import { watchForOrphanedJobs } from './orphaned-jobs';
import { queueLogger } from './queue-logger';
import { runJob } from './run-job';

type StoreLookup = (id: string) => Promise<Store>;

export interface Worker {
  stop(): Promise<void>;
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

  const runner = await run({
    connectionString: databaseUrl(database),
    concurrency: database ? 2 : 3,
    maxPoolSize: database ? 2 : 4,
    noHandleSignals: true,
    logger: queueLogger,
    events,
    taskList: Object.fromEntries(runnable.map((operation) => [operation.name, taskFor(operation, storeById)])),
    parsedCronItems: parseCronItems(
      runnable.flatMap(({ name, schedule }) => (schedule && !database ? [{ task: name, match: schedule }] : [])),
    ),
  }).catch(async (error: unknown) => {
    await orphans.stop();
    throw error;
  });
  return {
    async stop() {
      await runner.stop().finally(orphans.stop);
    },
  };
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
