import { and, eq, type SQL, sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { listenForInvalidations, onInvalidation } from '@/lib/platform/cache/invalidation';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { mallDb } from '@/lib/platform/db/handles';
import type { Store } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { fieldTagsOf } from '@/lib/platform/operations/store-fields';
import { processWide } from '@/lib/platform/process-wide';
import { noteInTrace } from '@/lib/platform/telemetry/trace';
import { isMallHostname, plainHostname, slugIn } from './hostnames';
import { isReachable, readStoreEntries, withSettings } from './read-store';
import { stores } from './schema';

/** What a hostname stands for. The mall's own can be a store's too. */
export interface Site {
  store: Store | null;
  isMallHost: boolean;
}

const directory = processWide('storeDirectory', () => {
  const state = { known: new LRUCache<string, { store: Store | null }>({ max: 20_000 }), changes: 0 };
  onInvalidation((tag) => {
    if (tag.startsWith('store:') || tag.startsWith('catalog:')) return;
    state.changes += 1;
    for (const [key, { store }] of [...state.known]) {
      const isOwn = tag === `settings:${store?.id}` || tag === `tax:${store?.poolId}`;
      const hasItsFields = store && fieldTagsOf(store).some((own) => own === tag);
      if (isOwn || hasItsFields || tag === 'directory' || tag === 'everything') state.known.delete(key);
    }
  });
  return state;
});

const MALL_HOSTNAME = 'mall';

/** From memory. A miss is not remembered, so a store answers the moment that it is created. */
async function lookUp(key: string, where: () => SQL): Promise<Store | null> {
  const known = directory.known.get(key);
  if (known) return known.store;

  const changesBefore = directory.changes;
  const [entry] = await readStoreEntries(mallDb(), and(where(), isReachable));
  if (entry?.database) await listenForInvalidations(entry.database);
  const store = entry ? await withSettings(entry) : null;
  if (directory.changes === changesBefore && (store || key === MALL_HOSTNAME)) directory.known.set(key, { store });
  return store;
}

function required(store: Store | null): Store {
  if (!store) throw new Problem('store_not_found');
  return store;
}

export async function openStoreBySlug(slug: string): Promise<Store> {
  return required(await lookUp(`slug ${slug}`, () => eq(stores.slug, slug)));
}

export const hasCustomHostname = (hostname: string): SQL =>
  sql`stores.id = (select store_id from hostnames where hostname = ${hostname})`;

export async function siteAt(host: string): Promise<Site> {
  const hostname = plainHostname(host);
  if (isMallHostname(hostname)) return { store: await storeOnMallHostname(), isMallHost: true };
  const slug = slugIn(hostname);
  const store = slug
    ? await openStoreBySlug(slug)
    : await lookUp(`host ${hostname}`, () => hasCustomHostname(hostname));
  noteInTrace('store', store?.slug);
  return { store: required(store), isMallHost: false };
}

/** The mall's admin and API must not go down with the database of the store that shares their hostname. */
function storeOnMallHostname(): Promise<Store | null> {
  return lookUp(MALL_HOSTNAME, () => eq(stores.onMallHostname, true)).catch((error: unknown) => {
    if (isDatabaseAway(error)) return null;
    throw error;
  });
}
