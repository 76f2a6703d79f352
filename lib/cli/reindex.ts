import { setTimeout as sleep } from 'node:timers/promises';
import { getSearchIndex, rebuildSearchIndex } from '@/lib/engine/search/text/index-state';
import { usesMeilisearch } from '@/lib/engine/search/text/meilisearch/client';
import { syncSearchIndex } from '@/lib/engine/search/text/meilisearch/sync';
import { rebuildTextIndexes } from '@/lib/engine/search/text/postgres/rebuild-indexes';
import { isReachable, readStoreEntries, storeById } from '@/lib/engine/tenancy/read-store';
import { SetupError } from '@/lib/platform/config/environment';
import { isDatabaseUp } from '@/lib/platform/db/connections';
import { mallDb } from '@/lib/platform/db/handles';
import { startWorker } from '@/lib/platform/jobs/worker';
import type { Store } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import type { Lifetime } from './lifetime';
import { answer } from './output';
import { withProgressBar } from './progress';
import { operator } from './super-user';
import { storeNamed, withMall } from './with-mall';

const LOOK_EVERY_MS = 250;

export function reindex({ store: slug }: { store?: string }): Promise<void> {
  return withMall(async (lifetime) => {
    const stores = slug ? [await storeNamed(slug)] : await readStoreEntries(mallDb(), isReachable);
    for (const { slug, database } of stores) {
      if (database && !(await isDatabaseUp(database))) throw new SetupError(`The database of ${slug} does not answer.`);
    }
    const databases = [...new Set(stores.map(({ database }) => database))];
    const { indexes } = await withProgressBar('Rebuilding PostgreSQL’s indexes', (onProgress) =>
      runOperation(rebuildTextIndexes, { ...operator, onProgress }, { databases }),
    );
    const sent = usesMeilisearch() ? stores : [];
    if (sent.length > 0) await workOffIndexJobs(databases, lifetime);
    await withProgressBar('Rebuilding Meilisearch’s indexes', async (report) => {
      for (const [done, { id }] of sent.entries()) {
        await rebuildInMeilisearch(await storeById(id));
        await report((100 * (done + 1)) / sent.length);
      }
    });
    const elsewhere = usesMeilisearch() ? `, and ${sent.length} in Meilisearch` : '';
    await answer(
      { postgres: indexes, meilisearch: sent.length },
      `Rebuilt ${indexes} indexes in PostgreSQL${elsewhere}.`,
    );
  });
}

/** The queue keeps two processes from writing one index, and the mall's own worker may not be running. */
async function workOffIndexJobs(databases: Store['database'][], lifetime: Lifetime): Promise<void> {
  for (const database of databases) lifetime.atEnd((await startWorker([syncSearchIndex], storeById, database)).stop);
}

async function rebuildInMeilisearch(store: Store): Promise<void> {
  const caller = { ...operator, store };
  await runOperation(rebuildSearchIndex, caller, {});
  for (;;) {
    await sleep(LOOK_EVERY_MS);
    const { meilisearch: state } = await runOperation(getSearchIndex, caller, {});
    if (state?.status === 'unreachable')
      throw new SetupError('Meilisearch does not answer; check MEILISEARCH_URL and MEILISEARCH_KEY.');
    if (state?.rebuild === 'failed')
      throw new SetupError(`Meilisearch did not take the index of ${store.slug}; the log says why.`);
    if (!state?.rebuild) return;
  }
}
