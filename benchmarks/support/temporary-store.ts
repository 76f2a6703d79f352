import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import '@/lib/boot';
import { embeddedCluster } from '@/lib/cli/database';
import { createStore } from '@/lib/engine/mall/create-store';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { createSecretsOnce } from '@/lib/platform/config/secrets';
import { closeConnections, setDatabaseUrl } from '@/lib/platform/db/connections';
import { migrate } from '@/lib/platform/db/migrate';
import { system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';

/** A new store, in a database that is deleted afterwards. */
export async function inTemporaryStore(measure: (store: Store) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'galleria-bench-'));
  Object.assign(process.env, {
    GALLERIA_DATA_DIR: folder,
    DATABASE_URL: '',
    MEILISEARCH_URL: '',
    NODE_ENV: 'production',
  });
  createSecretsOnce();
  const cluster = embeddedCluster();
  await cluster.start();
  try {
    setDatabaseUrl(cluster.url);
    await migrate();
    const fields = { slug: 'bench', name: 'Bench', currency: 'USD', country: 'US' };
    await measure(await storeById((await runOperation(createStore, { store: null, actor: system }, fields)).id));
  } finally {
    await closeConnections();
    await cluster.stop();
    rmSync(folder, { recursive: true });
  }
}
