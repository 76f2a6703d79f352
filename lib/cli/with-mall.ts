import { existsSync } from 'node:fs';
import { eq } from 'drizzle-orm';
import { readStoreEntries, withSettings } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { mallDb } from '@/lib/platform/db/handles';
import { loadMallKeys } from '@/lib/platform/fleet/keys';
import type { Store } from '@/lib/platform/operations/define';
import { claimDataFolder } from './data-folder';
import { openDatabase } from './database';
import { Lifetime } from './lifetime';
import { migrateDatabase } from './migrate-database';

export const hasDatabase = (): boolean => environment().DATABASE_URL !== undefined || existsSync(dataPath('postgres'));

/** The embedded one is started for as long as the command takes, unless a running mall has it. */
export async function reachDatabase(lifetime: Lifetime): Promise<void> {
  await openDatabase(lifetime, { holdsFolder: !environment().DATABASE_URL && (await claimDataFolder(lifetime)) });
}

/** For a command on a mall that exists, whether or not it is running. */
export async function withMall(work: (lifetime: Lifetime) => Promise<void>, { migrates = true } = {}): Promise<void> {
  if (!hasDatabase()) {
    throw new SetupError(`There is no mall in ${dataPath()}; set GALLERIA_DATA_DIR to its data folder.`);
  }
  const lifetime = new Lifetime();
  await lifetime.during(async () => {
    await reachDatabase(lifetime);
    await (migrates ? migrateDatabase() : loadMallKeys());
    await work(lifetime);
  });
}

export async function storeNamed(slug: string): Promise<Store> {
  const [entry] = await readStoreEntries(mallDb(), eq(stores.slug, slug));
  if (!entry || entry.status === 'deleted') throw new SetupError(`The mall has no store with the slug ${slug}.`);
  return withSettings(entry);
}
