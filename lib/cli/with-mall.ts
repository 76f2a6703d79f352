import { existsSync } from 'node:fs';
import { eq } from 'drizzle-orm';
import { readStoreEntries, withSettings } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { mallDb } from '@/lib/platform/db/handles';
import { loadMallKeys } from '@/lib/platform/fleet/keys';
import type { Store } from '@/lib/platform/operations/define';
import { claimDataFolder } from './data-folder';
import { migrateDatabase, openDatabase } from './database';
import { Lifetime } from './lifetime';

/** For a command on a mall that exists, whether or not it is running. */
export async function withMall(work: (lifetime: Lifetime) => Promise<void>, { migrates = true } = {}): Promise<void> {
  const isEmbedded = !environment().DATABASE_URL;
  if (isEmbedded && !existsSync(dataPath('postgres'))) {
    throw new SetupError(`There is no mall in ${dataPath()}; set GALLERIA_DATA_DIR to its data folder.`);
  }
  const lifetime = new Lifetime();
  await lifetime.during(async () => {
    await openDatabase(lifetime, { holdsFolder: isEmbedded && (await claimDataFolder(lifetime)) });
    await (migrates ? migrateDatabase() : loadMallKeys());
    await work(lifetime);
  });
}

export async function storeNamed(slug: string): Promise<Store> {
  const [entry] = await readStoreEntries(mallDb(), eq(stores.slug, slug));
  if (!entry || entry.status === 'deleted') throw new SetupError(`The mall has no store with the slug ${slug}.`);
  return withSettings(entry);
}
