import { EventEmitter } from 'node:events';
import { parseCronItems, run, type Task, type WorkerEvents } from 'graphile-worker';
import { databaseUrl } from '@/lib/platform/db/connections';
import { system } from '@/lib/platform/operations/access';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import type { JobPayload } from './enqueue';
import { watchForOrphanedJobs } from './orphaned-jobs';
import { queueLogger } from './queue-logger';
import { runJob } from './run-job';

type StoreLookup = (id: string) => Promise<Store>;

export interface Worker {
  stop(): Promise<void>;
}

/** Works off the queue, and runs the operations that have a schedule. */
export async function startWorker(operations: Operation[], storeById: StoreLookup): Promise<Worker> {
  const runnable = operations.filter((operation) => operation.access === 'system');
  const orphans = watchForOrphanedJobs();
  const events = new EventEmitter() as WorkerEvents;
  events.on('pool:create', ({ workerPool }) => orphans.showLifeOf(workerPool.id));

  const runner = await run({
    connectionString: databaseUrl(),
    concurrency: 3,
    maxPoolSize: 4,
    noHandleSignals: true,
    logger: queueLogger,
    events,
    taskList: Object.fromEntries(runnable.map((operation) => [operation.name, taskFor(operation, storeById)])),
    parsedCronItems: parseCronItems(
      runnable.flatMap(({ name, schedule }) => (schedule ? [{ task: name, match: schedule }] : [])),
    ),
  });
  return {
    async stop() {
      await runner.stop();
      await orphans.stop();
    },
  };
}

function taskFor(operation: Operation, storeById: StoreLookup): Task {
  return async (payload, { job }) => {
    if (operation.schedule) {
      await runOperation(operation, { store: null, actor: system }, {});
      return;
    }
    const queued = payload as JobPayload;
    await runJob(operation, await storeById(queued.storeId), queued, job.attempts >= job.max_attempts);
  };
}
