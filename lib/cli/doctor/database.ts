import { requireFreePort } from '@/lib/cli/start';
import { isReachable, readStoreEntries } from '@/lib/engine/tenancy/read-store';
import { environment } from '@/lib/platform/config/environment';
import { isDatabaseUp, poolOf } from '@/lib/platform/db/connections';
import { mallDb } from '@/lib/platform/db/handles';
import { newestApplied, newestMigration } from '@/lib/platform/db/migrate';
import { pendingOwnMigrations } from '@/lib/platform/db/own-migrations';
import { requireFitDatabase } from '@/lib/platform/db/requirements';
import { loadMallKeys } from '@/lib/platform/fleet/keys';
import { runningProcesses } from '@/lib/platform/fleet/presence';
import { readQueue } from '@/lib/platform/jobs/queue-state';
import { type Finding, fault, ok, warning } from './finding';

const LONG_WAIT_SECONDS = 300;
const SYSTEM_PAGE = 'System in the mall’s admin';

export async function checkDatabase(): Promise<Finding> {
  const sql = poolOf('owner');
  await requireFitDatabase(sql);
  await loadMallKeys();
  const [server] = await sql<
    { version: string }[]
  >`select split_part(current_setting('server_version'), ' ', 1) as version`;
  const { DATABASE_URL } = environment();
  return ok(`PostgreSQL ${server?.version}, ${DATABASE_URL ? `at ${new URL(DATABASE_URL).host}` : 'embedded'}.`);
}

export async function checkMigrations(): Promise<Finding> {
  const applied = await newestApplied(poolOf('owner'));
  if (applied > newestMigration()) return fault('A newer version of Galleria has migrated them.', 'Upgrade this one.');
  const mend = 'Run galleria migrate, or start the mall.';
  if (applied < newestMigration())
    return warning(applied === 0 ? 'The database has none yet.' : 'They are an older version’s.', mend);
  const pending = await pendingOwnMigrations(poolOf('owner'));
  return pending.length > 0
    ? warning(`These migrations have not run: ${pending.join(', ')}.`, mend)
    : ok('They are up to date.');
}

export async function checkStores(): Promise<Finding> {
  const stores = await readStoreEntries(mallDb(), isReachable);
  const answers = await Promise.all(stores.map(({ database }) => !database || isDatabaseUp(database)));
  const down = stores.filter((_, at) => !answers[at]).map(({ slug }) => slug);
  if (down.length > 0)
    return fault(`The own database of ${down.join(', ')} does not answer.`, 'Start its server, or disable the store.');
  return ok(`${stores.length} open.`);
}

export async function checkPort(): Promise<Finding> {
  await requireFreePort();
  return ok(`The mall is not running here, and port ${environment().PORT} is free.`);
}

export async function checkProcesses(): Promise<Finding> {
  const running = await runningProcesses(mallDb());
  if (running.length === 0) return checkPort();
  const [web, workers] = ['web', 'worker'].map((wanted) => running.filter(({ kind }) => kind === wanted).length);
  if (!workers) return fault('No worker is running, so no mail, webhook or job goes out.', 'Run galleria worker.');
  if (new Set(running.map(({ storage }) => storage)).size > 1) {
    return fault('They keep their files in different places.', 'Give them all one GALLERIA_S3_BUCKET.');
  }
  return web
    ? ok(`Web servers: ${web}, workers: ${workers}.`)
    : warning('No web server is running.', 'Run galleria start.');
}

export async function checkQueue(): Promise<Finding> {
  const { waiting, failed, waitSeconds } = await readQueue(mallDb());
  if (failed > 0)
    return warning(`Jobs that have failed for good: ${failed}.`, `Retry or discard them under ${SYSTEM_PAGE}.`);
  if (waitSeconds <= LONG_WAIT_SECONDS) return ok(`Jobs that are due: ${waiting}.`);
  return warning(
    `A job has waited for ${Math.floor(waitSeconds / 60)} minutes.`,
    'Start the mall, or one more galleria worker.',
  );
}
