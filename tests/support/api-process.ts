// A mall without its pages, for tests that need a whole one to themselves: the API, and a worker once it is asked for.

import { createServer } from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { claimDataFolder } from '@/lib/cli/data-folder';
import { migrateDatabase, openDatabase } from '@/lib/cli/database';
import { Lifetime } from '@/lib/cli/lifetime';
import { ensureSuperUser, operator } from '@/lib/cli/super-user';
import { configure } from '@/lib/configure';
import { ownDatabases, storeById } from '@/lib/engine/tenancy/read-store';
import { startWorkers } from '@/lib/platform/jobs/worker-fleet';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { runOperation } from '@/lib/platform/operations/run';
import { answer, publicApi } from '@/lib/web/api/answer';

if (process.env.TEST_CONFIG) configure((await import(path.resolve(process.env.TEST_CONFIG))).default);
const operations = registeredOperations();

const lifetime = new Lifetime();
await openDatabase(lifetime, { holdsFolder: await claimDataFolder(lifetime) });
await migrateDatabase();
await ensureSuperUser();

/** `/test/worker` starts the worker, and `/test/{name}?now=` runs a scheduled operation. */
async function control({ pathname, searchParams }) {
  const name = pathname.split('/').at(-1);
  const operation = operations.find((known) => known.name === name);
  if (operation) return runOperation(operation, { ...operator, now: new Date(searchParams.get('now')) }, {});
  const jobs = operations.filter(({ schedule }) => !schedule);
  lifetime.atEnd((await startWorkers(jobs, { storeById, ownDatabases })).stop);
  return {};
}

createServer(async (incoming, outgoing) => {
  const { method, headers } = incoming;
  const url = new URL(incoming.url, 'http://localhost');
  const body = method === 'GET' ? undefined : await buffer(incoming);
  const response = url.pathname.includes('/test/')
    ? Response.json(await control(url))
    : await answer(new Request(url, { method, headers, body }), publicApi);
  Readable.fromWeb(response.body).pipe(outgoing.writeHead(response.status, Object.fromEntries(response.headers)));
}).listen(Number(process.env.PORT), '127.0.0.1', () => console.log(`Data folder ${process.env.GALLERIA_DATA_DIR}`));
