import { pricePeriodAround } from '@/lib/engine/catalog/prices/price-period';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { onInvalidation } from '@/lib/platform/cache/invalidation';
import { type Dependencies, TaggedCache } from '@/lib/platform/cache/tagged-cache';
import { fieldTagsOf } from '@/lib/platform/operations/store-fields';
import { PricePeriods } from './price-periods';

const MAX_BYTES = 128 * 1024 * 1024;

/** A cache that follows the stores' edits, and their specials by this clock. */
export function storePageCache<Page>(now: () => number, maxBytes = MAX_BYTES): TaggedCache<Page> {
  const periods = new PricePeriods(pricePeriodAround);

  /** A store's page depends on that store's scopes, and its key ends in its path. */
  async function dependenciesOf(key: string): Promise<Dependencies> {
    const slug = /\/s\/([^/]+)\//.exec(key)?.[1];
    if (!slug) return { tags: [] };
    const store = await openStoreBySlug(slug);
    return {
      tags: [
        `store:${store.id}`,
        `settings:${store.id}`,
        `catalog:${store.catalogId}`,
        `tax:${store.poolId}`,
        ...fieldTagsOf(store),
      ],
      changedAt: await periods.lastChange(store, now()),
    };
  }

  const cache = new TaggedCache<Page>({ maxBytes, sizeOf, dependenciesOf, now });
  onInvalidation((tag) => {
    if (tag === 'everything') periods.forgetAll();
    else if (tag.startsWith('store:')) periods.forget(tag.slice('store:'.length));
    cache.invalidate(tag);
  });
  return cache;
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length * 2;
  if (value instanceof Uint8Array) return value.length;
  if (typeof value !== 'object' || value === null) return 8;
  const children: unknown[] = value instanceof Map ? [...value.values()] : Object.values(value);
  return children.reduce<number>((sum, child) => sum + sizeOf(child), 64);
}
