import { watch } from 'node:fs';
import path from 'node:path';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { listenAddresses, refusalOfPort } from '@/lib/platform/config/listen-addresses';
import { databaseUrl } from '@/lib/platform/db/connections';
import { buildIfStale, nextEnvironment } from './build';
import { claimDataFolder } from './data-folder';
import { embeddedCluster, migrateDatabase, openDatabase } from './database';
import { stockDemoIfWanted } from './demo';
import { projectRoot } from './install.mjs';
import { Lifetime } from './lifetime';
import { step } from './progress';
import { checkSuperUserVariables, ensureSuperUser } from './super-user';
import { Service } from './supervise';
import { printNewLogins, printWelcome } from './welcome';

/** Brings the mall up, and keeps it up until a signal comes. */
export async function start({ dev }: { dev: boolean }): Promise<void> {
  checkSuperUserVariables();
  const lifetime = new Lifetime();
  await lifetime.during(async () => {
    if (!(await claimDataFolder(lifetime))) {
      throw new SetupError(
        `Galleria is already running on ${dataPath()}; stop it, or set GALLERIA_DATA_DIR to another folder.`,
      );
    }
    await requireFreePort();
    const cluster = environment().DATABASE_URL ? undefined : embeddedCluster();
    await cluster?.discardIfNeverUsed();
    const isNewEmbeddedDatabase = cluster?.exists === false;
    await step('Starting the database', () => openDatabase(lifetime, { holdsFolder: true }));
    await step('Bringing its tables up to date', migrateDatabase);
    if (!dev) await buildIfStale(lifetime);

    const demo = await stockDemoIfWanted(isNewEmbeddedDatabase);
    const superUser = await ensureSuperUser();
    cluster?.markAsUsed();
    let isWelcomed = false;
    lifetime.atEnd(async () => (isWelcomed ? undefined : printNewLogins(superUser, demo)));
    await step('Starting the web server and the worker', () => startServices(lifetime, dev));
    await printWelcome(superUser, demo);
    isWelcomed = true;
    await new Promise(() => {});
  });
}

async function requireFreePort(): Promise<void> {
  const { PORT } = environment();
  for (const address of await listenAddresses()) {
    const refusal = await refusalOfPort(PORT, address);
    if (refusal === 'EADDRINUSE')
      throw new SetupError(`Port ${PORT} is already in use; free it, or set PORT to another.`);
    if (refusal)
      throw new SetupError(
        `Galleria cannot listen on ${address} at port ${PORT} (${refusal}); check PORT and GALLERIA_LISTEN.`,
      );
  }
}

async function startServices(lifetime: Lifetime, dev: boolean): Promise<void> {
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    ...nextEnvironment,
    NODE_ENV: dev ? 'development' : 'production',
    DATABASE_URL: databaseUrl(),
    GALLERIA_DATA_DIR: dataPath(),
  };
  // Processes of their own, so that a large import never holds up a page.
  const web = new Service('web server', 'lib/web/server.ts', env);
  const worker = new Service('worker', 'lib/cli/worker-process.ts', env);
  lifetime.atEnd(async () => void (await Promise.all([web.stop(), worker.stop()])));
  await Promise.all([web.start(), worker.start()]);
  if (dev) restartOnChange(worker);
}

/** Next.js reloads the web server's code by itself. */
function restartOnChange(worker: Service): void {
  let pending: NodeJS.Timeout | undefined;
  for (const source of ['lib/engine', 'lib/modules', 'lib/platform', 'galleria.config.ts']) {
    watch(path.join(projectRoot, source), { recursive: true }, () => {
      clearTimeout(pending);
      pending = setTimeout(() => worker.restart(), 1000);
    });
  }
}
