import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '@/lib/platform/log';
import '@/lib/boot';
import { embeddedCluster } from '@/lib/cli/database';
import { operations } from '@/lib/engine/operations';
import { ownDatabases, storeById } from '@/lib/engine/tenancy/read-store';
import { createSecretsOnce } from '@/lib/platform/config/secrets';
import { closeConnections, setDatabaseUrl } from '@/lib/platform/db/connections';
import { migrate } from '@/lib/platform/db/migrate';
import { startWorkers } from '@/lib/platform/jobs/worker-fleet';
import { standInForGateways } from './gateways/server';
import { withoutMallSettings } from './mall-process';

/** One real PostgreSQL and one worker for all of Vitest's files. */
export default async function setUp() {
  const folder = mkdtempSync(path.join(tmpdir(), 'galleria-test-'));
  // Meilisearch is for the contract suite alone, which also works off the jobs that feed it.
  for (const name of ['MEILISEARCH_URL', 'MEILISEARCH_KEY']) process.env[`TEST_${name}`] = process.env[name] ?? '';
  const jobs = operations
    .filter(({ name }) => name !== 'syncSearchIndex' && name !== 'tendSearchIndexes')
    // Sample files name pictures and downloads on real hosts. The tests of fetching run it themselves.
    .map((job) => (['fetchPictures', 'fetchAwaitedFiles'].includes(job.name) ? { ...job, run: async () => ({}) } : job))
    // The tests of hooks start a worker in their own process, which has their configuration.
    .filter(({ name }) => name !== 'runHook')
    // Tests run the sweeps that they need. By the clock, one would change rows under any test.
    .filter(({ schedule }) => !schedule);
  withoutMallSettings(process.env);
  process.env.GALLERIA_DATA_DIR = folder;
  // A line for each job would bury the results.
  log.level = 'warn';
  process.env.GALLERIA_LOG_LEVEL = 'warn';
  const stopGateways = await standInForGateways();
  createSecretsOnce();
  const cluster = embeddedCluster();
  await cluster.start();
  setDatabaseUrl(cluster.url);
  process.env.DATABASE_URL = cluster.url;

  const worker = await migrate()
    .then(() => startWorkers(jobs, { storeById, ownDatabases }))
    .catch(async (error) => {
      await cluster.stop();
      await stopGateways();
      throw error;
    });
  return async () => {
    await worker.stop();
    await closeConnections();
    // The queue's library does not wait for its connections to end, and throws if the server ends one first.
    await sleep(1000);
    await cluster.stop();
    await stopGateways();
    rmSync(folder, { recursive: true });
  };
}
