import postgres from 'postgres';
import { ownDatabases } from '@/lib/engine/tenancy/read-store';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { secrets } from '@/lib/platform/config/secrets';
import { closeConnections, setDatabaseUrl } from '@/lib/platform/db/connections';
import { DUPLICATE_TABLE, databaseErrorCode, INSUFFICIENT_PRIVILEGE } from '@/lib/platform/db/errors';
import { migrate } from '@/lib/platform/db/migrate';
import { loadMallKeys, settleMallKeys } from '@/lib/platform/fleet/keys';
import { log } from '@/lib/platform/log';
import type { Lifetime } from './lifetime';
import { Cluster } from './postgres/cluster';

const OLDEST_POSTGRES = 15;

export const embeddedCluster = (): Cluster => new Cluster(dataPath(), secrets().database);

/** Connects to `DATABASE_URL`, or else to the embedded database, which is started unless a running mall has it. */
export async function openDatabase(lifetime: Lifetime, { holdsFolder }: { holdsFolder: boolean }): Promise<void> {
  const { DATABASE_URL } = environment();
  if (DATABASE_URL) {
    await requireUsable(DATABASE_URL);
  } else {
    const cluster = embeddedCluster();
    if (holdsFolder) {
      lifetime.atEnd(() => cluster.stop());
      await cluster.start();
    }
    setDatabaseUrl(cluster.url);
  }
  lifetime.atEnd(closeConnections);
}

/** A store's own database that fails is no reason to keep the others closed. */
export async function migrateDatabase(): Promise<{ migrated: number; failed: string[] }> {
  // A process that is not this mall's must not change its tables.
  await loadMallKeys();
  await migrate().catch((error: Error) => {
    if (error instanceof SetupError) throw error;
    if (databaseErrorCode(error) === DUPLICATE_TABLE) {
      throw new SetupError(
        'The database holds tables that this version of Galleria did not make; use an empty database, or a new data folder.',
      );
    }
    if (databaseErrorCode(error) !== INSUFFICIENT_PRIVILEGE) throw error;
    const { message } = error.cause instanceof Error ? error.cause : error;
    throw new SetupError(`The user in DATABASE_URL lacks a right (${message}); see docs/deployment.md.`);
  });
  await settleMallKeys();
  const databases = await ownDatabases();
  const failed: string[] = [];
  for (const database of databases) {
    // The worker tries again when it comes back.
    await migrate(database).catch((err: unknown) => {
      log.warn({ err }, "A store's own database could not be migrated");
      failed.push(database);
    });
  }
  return { migrated: 1 + databases.length - failed.length, failed };
}

async function requireUsable(url: string): Promise<void> {
  if (!URL.canParse(url)) throw new SetupError('DATABASE_URL is not a valid address.');
  const probe = postgres(url, { max: 1, connect_timeout: 5, fetch_types: false });
  const [server] = await probe<{ major: number }[]>`select current_setting('server_version_num')::int / 10000 as major`
    .catch((error: NodeJS.ErrnoException) => {
      const reason = error.syscall || !error.message ? error.code : error.message;
      throw new SetupError(`The database at ${new URL(url).host} cannot be reached (${reason}); check DATABASE_URL.`);
    })
    .finally(() => probe.end({ timeout: 0 }));
  if (server && server.major < OLDEST_POSTGRES) {
    throw new SetupError(
      `Galleria needs PostgreSQL ${OLDEST_POSTGRES} or later, and DATABASE_URL leads to ${server.major}.`,
    );
  }
}
