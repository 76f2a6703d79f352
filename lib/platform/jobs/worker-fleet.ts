import { listenForInvalidations } from '@/lib/platform/cache/invalidation';
import { allowTransactions, isKnownAway, outagesOf } from '@/lib/platform/db/connections';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { migrate } from '@/lib/platform/db/migrate';
import type { Database } from '@/lib/platform/db/scopes';
import { log } from '@/lib/platform/log';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { MOST_TRANSACTIONS } from './crews';
import { startWorker, type Worker } from './worker';

const LOOK_EVERY_MS = 2000;

interface Stores {
  storeById(id: string): Promise<Store>;
  ownDatabases(): Promise<string[]>;
}

function warn(err: unknown): void {
  if (!isDatabaseAway(err)) log.warn({ err }, "Could not work off a database's queue");
}

/**
 * A worker for each database's queue, for as long as that is up. After an outage a new one takes over: the old one's
 * connections may never answer again, and it would wait for up to two minutes between tries.
 */
export async function startWorkers(
  operations: Operation[],
  { storeById, ownDatabases }: Stores,
): Promise<Pick<Worker, 'stop'>> {
  allowTransactions(MOST_TRANSACTIONS);
  const workers = new Map<Database, { worker: Worker; outages: number }>();
  const beingTended = new Map<Database, Promise<void>>();

  async function tend(database: Database): Promise<void> {
    await listenForInvalidations(database);
    const outages = outagesOf(database);
    const current = workers.get(database);
    if (current?.outages === outages) return;
    workers.delete(database);
    await current?.worker.abandon();
    if (isKnownAway(database)) return;
    // It may have been down when the others were migrated.
    if (database) await migrate(database);
    workers.set(database, { worker: await startWorker(operations, storeById, database), outages });
  }

  let isStopping = false;
  function lookAt(database: Database): void {
    if (isStopping || beingTended.has(database)) return;
    const tending = tend(database).catch(warn);
    beingTended.set(
      database,
      tending.finally(() => beingTended.delete(database)),
    );
  }
  async function lookRound(): Promise<void> {
    lookAt(null);
    for (const database of await ownDatabases()) lookAt(database);
  }

  await tend(null);
  const timer = setInterval(() => lookRound().catch(warn), LOOK_EVERY_MS);

  return {
    async stop() {
      isStopping = true;
      clearInterval(timer);
      const stopOne = async (database: Database): Promise<void> => {
        await beingTended.get(database);
        await workers.get(database)?.worker.stop();
      };
      await Promise.all([...new Set([...workers.keys(), ...beingTended.keys()])].map(stopOne));
    },
  };
}
