import { and, eq, type SQL } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { onInvalidation } from '@/lib/platform/cache/invalidation';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import type { Store } from '@/lib/platform/operations/define';
import { found, Problem } from '@/lib/platform/operations/problem';
import { processWide } from '@/lib/platform/process-wide';
import { readHost } from './hostnames';
import { storeSettings, stores } from './schema';

const storeColumns = {
  id: stores.id,
  slug: stores.slug,
  poolId: stores.poolId,
  catalogId: stores.catalogId,
  name: storeSettings.name,
  currency: storeSettings.currency,
  country: storeSettings.country,
  region: storeSettings.region,
  keepsGrossPrices: storeSettings.keepsGrossPrices,
  timeZone: storeSettings.timeZone,
  language: storeSettings.language,
  pricesIncludeTax: storeSettings.pricesIncludeTax,
};

const directory = processWide('storeDirectory', () => {
  const state = { bySlug: new LRUCache<string, Store>({ max: 20_000 }), changes: 0 };
  onInvalidation((tag) => {
    if (tag !== 'everything' && !tag.startsWith('settings:')) return;
    state.changes += 1;
    for (const [slug, store] of [...state.bySlug]) {
      if (tag === 'everything' || tag === `settings:${store.id}`) state.bySlug.delete(slug);
    }
  });
  return state;
});

async function loadStore(db: Db, where: SQL | undefined): Promise<Store | undefined> {
  const [store] = await db
    .select(storeColumns)
    .from(stores)
    .innerJoin(storeSettings, eq(storeSettings.storeId, stores.id))
    .where(where);
  return store;
}

/** From memory. A miss is never remembered, so a store answers the moment that it is created. */
export async function openStoreBySlug(slug: string): Promise<Store> {
  const known = directory.bySlug.get(slug);
  if (known) return known;
  const changesBefore = directory.changes;
  const store = await loadStore(mallDb(), and(eq(stores.slug, slug), eq(stores.status, 'active')));
  if (!store) throw new Problem('store_not_found');
  if (directory.changes === changesBefore) directory.bySlug.set(slug, store);
  return store;
}

/** The store that a host header names, or null for the mall's own hostname. */
export async function storeAtHost(host: string): Promise<Store | null> {
  const meaning = readHost(host);
  if (meaning.kind === 'unknown') throw new Problem('store_not_found');
  return meaning.kind === 'mall' ? null : openStoreBySlug(meaning.slug);
}

export async function storeById(id: string): Promise<Store> {
  return found(await loadStore(mallDb(), eq(stores.id, id)));
}
