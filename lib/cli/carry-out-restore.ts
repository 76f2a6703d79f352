import { isNotNull } from 'drizzle-orm';
import { readStoreEntries } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { restoreBackup } from '@/lib/engine/transfer/backup/backups';
import { asProblem, faultIn } from '@/lib/engine/transfer/backup/faults';
import { type Backup, withBackup } from '@/lib/engine/transfer/backup/open-backup';
import { restoreMall } from '@/lib/engine/transfer/backup/restore-mall';
import { type RestoreOrder, saveRestoreOrder } from '@/lib/engine/transfer/backup/restore-order';
import type { Restored } from '@/lib/engine/transfer/backup/restored';
import { keepBackup, keyOf } from '@/lib/engine/transfer/backup/shelf';
import { mallAuditRecords } from '@/lib/platform/audit/schema';
import { environment } from '@/lib/platform/config/environment';
import { closeConnections, databaseUrl, OWN_DATABASE_PREFIX } from '@/lib/platform/db/connections';
import { mallDb } from '@/lib/platform/db/handles';
import { withLocalFile } from '@/lib/platform/files/storage';
import { loadMallKeys } from '@/lib/platform/fleet/keys';
import { step } from './progress';
import { loadConfiguration } from './project';
import type { Services } from './services';

export async function carryOut(order: RestoreOrder, services: Services, signal: AbortSignal): Promise<void> {
  try {
    await saveRestoreOrder({ ...order, status: 'running' });
    await loadConfiguration();
    await loadMallKeys();
    // The mall goes on selling while the file is checked.
    const restored = await withLocalFile(keyOf(order.name), (path) =>
      withBackup(path, { signal }, async (backup) => {
        await services.stop();
        return step(`Restoring ${order.name}`, () => replaceMall(backup, signal));
      }),
    );
    await saveRestoreOrder({ ...order, status: 'done', restored });
  } catch (error) {
    const { details } = asProblem(error).options;
    console.error(details?.detail);
    return saveRestoreOrder({ ...order, status: 'failed', fault: faultIn(details) });
  }
  // The record of the request went with the mall that was replaced.
  const { staff, address, name: subject } = order;
  await mallDb()
    .insert(mallAuditRecords)
    .values({ staff, address, subject, operation: restoreBackup.name, kind: 'insert' });
}

async function replaceMall(backup: Backup, signal: AbortSignal): Promise<Restored> {
  // Taken once nothing sells any more, so it has every order.
  await keepBackup('safety', new Date(), { signal });
  const storeDatabases = await presentAddresses(backup);
  await closeConnections();
  const ownsServer = !environment().DATABASE_URL;
  return restoreMall(backup, { url: databaseUrl(), overwrite: true, storeDatabases, ownsServer, signal });
}

/** A store that this mall keeps at an address of its own stays there. */
async function presentAddresses({ manifest }: Backup): Promise<Record<string, string>> {
  const present = await readStoreEntries(mallDb(), isNotNull(stores.database));
  return Object.fromEntries(
    manifest.stores.flatMap(({ storeId, slug }) => {
      const database = present.find(({ id }) => id === storeId)?.database;
      return database && !database.startsWith(OWN_DATABASE_PREFIX) ? [[slug, databaseUrl(database)]] : [];
    }),
  );
}
