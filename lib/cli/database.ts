import postgres from 'postgres';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { secrets } from '@/lib/platform/config/secrets';
import { closeConnections, setDatabaseUrl } from '@/lib/platform/db/connections';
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
