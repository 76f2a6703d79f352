import { isDatabaseUp } from '@/lib/platform/db/connections';
import { migrate } from '@/lib/platform/db/migrate';
import { log } from '@/lib/platform/log';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { startWorker, type Worker } from './worker';

const LOOK_EVERY_MS = 2000;

interface Stores {
  storeById(id: string): Promise<Store>;
  ownDatabases(): Promise<string[]>;
}

/** A worker for the main database's queue, and one for each store's own database for as long as that is up. */
export async function startWorkers(operations: Operation[], { storeById, ownDatabases }: Stores): Promise<Worker> {
  const main = await startWorker(operations, storeById);
  const workers = new Map<string, Worker>();
  const beingTended = new Map<string, Promise<void>>();

  async function tend(database: string): Promise<void> {
    const worker = workers.get(database);
    const isUp = await isDatabaseUp(database);
    if (worker && !isUp) {
      workers.delete(database);
      await worker.stop();
    } else if (!worker && isUp) {
      // It may have been down when the others were migrated.
      await migrate(database);
      workers.set(database, await startWorker(operations, storeById, database));
    }
  }

  const warn = (err: unknown): void => log.warn({ err }, "Could not work off the queue of a store's own database");
  let isStopping = false;
  async function lookRound(): Promise<void> {
    for (const database of await ownDatabases()) {
      if (isStopping || beingTended.has(database)) continue;
      beingTended.set(
        database,
        tend(database)
          .catch(warn)
          .finally(() => beingTended.delete(database)),
      );
    }
  }
  const timer = setInterval(() => lookRound().catch(warn), LOOK_EVERY_MS);

  return {
    async stop() {
      isStopping = true;
      clearInterval(timer);
      const stopOwn = (): Promise<unknown> => Promise.all([...workers.values()].map((worker) => worker.stop()));
      await Promise.all([main.stop(), Promise.all(beingTended.values()).then(stopOwn)]);
    },
  };
}
