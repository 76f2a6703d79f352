import { ownDatabases } from '@/lib/engine/tenancy/read-store';
import { SetupError } from '@/lib/platform/config/environment';
import { DUPLICATE_TABLE, databaseErrorCode, INSUFFICIENT_PRIVILEGE } from '@/lib/platform/db/errors';
import { migrate } from '@/lib/platform/db/migrate';
import { loadMallKeys, settleMallKeys } from '@/lib/platform/fleet/keys';
import { log } from '@/lib/platform/log';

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
