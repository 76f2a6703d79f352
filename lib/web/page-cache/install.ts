import type { CacheHandlerValue } from 'next/dist/server/lib/incremental-cache';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { type CacheTag, onInvalidation } from '@/lib/platform/cache/invalidation';
import { processWide } from '@/lib/platform/process-wide';
import { PageCache } from './page-cache';

const MAX_BYTES = 128 * 1024 * 1024;

/** Puts the cache where `handler.js` finds it. */
export function installPageCache(): void {
  const cache = processWide(
    'pageCache',
    () => new PageCache<CacheHandlerValue>({ maxBytes: MAX_BYTES, sizeOf, tagsOf }),
  );
  onInvalidation((tag) => cache.invalidate(tag));
}

/** A store's page depends on that store's scopes, and its key ends in its path. */
async function tagsOf(key: string): Promise<CacheTag[]> {
  const slug = /\/s\/([^/]+)\//.exec(key)?.[1];
  if (!slug) return [];
  const store = await openStoreBySlug(slug);
  return [`store:${store.id}`, `settings:${store.id}`, `catalog:${store.catalogId}`];
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length * 2;
  if (value instanceof Uint8Array) return value.length;
  if (typeof value !== 'object' || value === null) return 8;
  const children: unknown[] = value instanceof Map ? [...value.values()] : Object.values(value);
  return children.reduce<number>((sum, child) => sum + sizeOf(child), 64);
}
