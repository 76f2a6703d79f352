import { afterAll, beforeAll, expect, vi } from 'vitest';
import { productFiles } from '@/lib/engine/catalog/files/schema';
import { matchText } from '@/lib/engine/search/text/match-text';
import { endRest } from '@/lib/engine/search/text/meilisearch/back-end';
import { meilisearch as client, finished, indexNameOf } from '@/lib/engine/search/text/meilisearch/client';
import { syncSearchIndex } from '@/lib/engine/search/text/meilisearch/sync';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { environment } from '@/lib/platform/config/environment';
import { storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { startWorker } from '@/lib/platform/jobs/worker';
import { startMeilisearch } from '../support/meilisearch/server';

export const meilisearchKind = process.env.TEST_MEILISEARCH_URL ? 'a real server' : 'the stand-in';

export const slugsFound = async (store, q) =>
  (await store.guest.get(`/products?${new URLSearchParams({ q })}`)).items.map(({ slug }) => slug);

export async function answererOf({ id }, q) {
  const store = await storeById(id);
  return (await matchText({ db: storeReader(store), store, language: store.language }, q)).answeredBy;
}

/** Its text, as if it had been read from an upload. */
export async function addFile(store, product, text, fields = {}) {
  const file = { name: 'guide.txt', contentKey: 'none', mediaType: 'text/plain', bytes: 1, isSearchable: true };
  await storeTransaction(await storeById(store.id), (db) =>
    db.insert(productFiles).values({ ...file, productId: product.id, text, ...fields }),
  );
}

export const stateOf = async (store) => (await store.admin.get('/admin/search-index')).meilisearch;

export const untilStatus = (store, status) =>
  vi.waitFor(async () => expect((await stateOf(store)).status).toBe(status), { timeout: 50_000, interval: 25 });

/** For the tests around it, this process uses Meilisearch and works off the jobs that feed it. */
export function usingMeilisearch() {
  const indexed = [];
  let worker;
  const use = {
    server: undefined,
    async index(store) {
      indexed.push(store);
      await store.admin.post('/admin/search-index/rebuilds');
      await untilStatus(store, 'current');
    },
  };

  beforeAll(async () => {
    use.server = await startMeilisearch();
    Object.assign(environment(), {
      MEILISEARCH_URL: use.server.url,
      MEILISEARCH_KEY: process.env.TEST_MEILISEARCH_KEY || undefined,
    });
    worker = await startWorker([syncSearchIndex], storeById);
  });

  afterAll(async () => {
    await worker.stop();
    try {
      for (const { id } of indexed) await finished(client('job').deleteIndex(indexNameOf(id)));
    } finally {
      Object.assign(environment(), { MEILISEARCH_URL: undefined, MEILISEARCH_KEY: undefined });
      endRest();
      await use.server.stop();
    }
    expect(use.server.breaches).toEqual([]);
  });
  return use;
}
