import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { listenAddresses, refusalOfPort } from '@/lib/platform/config/listen-addresses';
import { databaseUrl } from '@/lib/platform/db/connections';
import { requireBucketIfSet } from '@/lib/platform/files/probe';
import { buildIfStale } from './build';
import { claimDataFolder } from './data-folder';
import { embeddedCluster, openDatabase } from './database';
import { Lifetime } from './lifetime';
import { dropOrderedRestore, serveOrderedRestores } from './ordered-restores';
import { Preparer } from './preparer';
import { step } from './progress';
import { Services } from './services';
import { printNewLogins, printWelcome } from './welcome';

/** Brings the mall up, and keeps it up until a signal comes. */
export async function start({ dev, worker }: { dev?: boolean; worker: boolean }): Promise<void> {
  if (!worker && !environment().DATABASE_URL)
    throw new SetupError('--no-worker needs DATABASE_URL, for a worker elsewhere to reach.');
  const lifetime = new Lifetime({ isService: true });
  await lifetime.during(async () => {
    const preparer = await Preparer.start(lifetime);
    await preparer.ask('checkSuperUser');
    if (!(await claimDataFolder(lifetime))) {
      throw new SetupError(
        `Galleria is already running on ${dataPath()}; stop it, or set GALLERIA_DATA_DIR to another folder.`,
      );
    }
    await requireFreePort();
    await requireBucketIfSet();
    const cluster = environment().DATABASE_URL ? undefined : embeddedCluster();
    await cluster?.discardIfNeverUsed();
    const isNewEmbeddedDatabase = cluster?.exists === false;
    await step('Starting the database', () => openDatabase(lifetime, { holdsFolder: true }));
    await step('Bringing its tables up to date', () => preparer.ask('migrate', databaseUrl()));
    if (!dev) await buildIfStale(lifetime);

    const welcome = await preparer.ask('furnish', isNewEmbeddedDatabase);
    cluster?.markAsUsed();
    let isWelcomed = false;
    lifetime.atEnd(async () => (isWelcomed ? undefined : printNewLogins(welcome)));
    await preparer.stop();
    const services = new Services({ dev, worker });
    lifetime.atEnd(() => services.stop());
    await dropOrderedRestore();
    await step(`Starting the web server${worker ? ' and the worker' : ''}`, () => services.start());
    await printWelcome(welcome);
    isWelcomed = true;
    await serveOrderedRestores(lifetime, services);
  });
}

export async function requireFreePort(): Promise<void> {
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
