// A mall without its pages, for tests that need a whole one to themselves: the API, and a worker once it is asked for.

import { createServer } from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { claimDataFolder } from '@/lib/cli/data-folder';
import { openDatabase } from '@/lib/cli/database';
import { Lifetime } from '@/lib/cli/lifetime';
import { migrateDatabase } from '@/lib/cli/migrate-database';
import { ensureSuperUser } from '@/lib/cli/super-user';
import { configure } from '@/lib/configure';
import { ownDatabases, storeById } from '@/lib/engine/tenancy/read-store';
import { startScheduler } from '@/lib/engine/upkeep/schedules/scheduler';
import { startWorkers } from '@/lib/platform/jobs/worker-fleet';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { answer, publicApi } from '@/lib/web/api/answer';

if (process.env.TEST_CONFIG) configure((await import(path.resolve(process.env.TEST_CONFIG))).default);

const lifetime = new Lifetime();
await openDatabase(lifetime, { holdsFolder: await claimDataFolder(lifetime) });
await migrateDatabase();
await ensureSuperUser();

/** Starts the worker. Its clock stands still, so a scheduled job runs only when it is asked for. */
async function startWork() {
  lifetime.atEnd(startScheduler({ lookEveryMs: 200, clock: () => new Date(0) }).stop);
  const jobs = registeredOperations().filter(({ schedule }) => !schedule);
  lifetime.atEnd((await startWorkers(jobs, { storeById, ownDatabases })).stop);
  return {};
}

createServer(async (incoming, outgoing) => {
  const { method, headers } = incoming;
  const url = new URL(incoming.url, 'http://localhost');
  const body = method === 'GET' ? undefined : await buffer(incoming);
  const response = url.pathname.includes('/test/')
    ? Response.json(await startWork())
    : await answer(new Request(url, { method, headers, body }), publicApi);
  Readable.fromWeb(response.body).pipe(outgoing.writeHead(response.status, Object.fromEntries(response.headers)));
}).listen(Number(process.env.PORT), '127.0.0.1', () => console.log(`Data folder ${process.env.GALLERIA_DATA_DIR}`));
