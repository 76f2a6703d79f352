// Shoppers ask the same few things, and each further page, sort or filter of a search asks it again.

import { isListening, onInvalidation } from '@/lib/platform/cache/invalidation';
import { TaggedCache } from '@/lib/platform/cache/tagged-cache';
import { isInTransaction } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { processWide } from '@/lib/platform/process-wide';
import type { TextMatch } from './match-text';

const MAX_BYTES = 16 * 1024 * 1024;
const BYTES = { perMatch: 500, perId: 80 };

const matches = processWide('keptMatches', () => {
  const cache = new TaggedCache<TextMatch>({
    maxBytes: MAX_BYTES,
    sizeOf: ({ ids }) => BYTES.perMatch + ids.length * BYTES.perId,
    async dependenciesOf(key) {
      const [store, catalog] = key.split(' ', 2);
      return { tags: [`store:${store}`, `settings:${store}`, `catalog:${catalog}`] };
    },
    now: Date.now,
  });
  onInvalidation((tag) => cache.invalidate(tag));
  return cache;
});

/** Which products a text finds, and in which order, until the store or its catalogue changes. Prices are no part of it. */
export function keptMatch(context: StoreContext, text: string, match: () => Promise<TextMatch>): Promise<TextMatch> {
  const { db, store, language } = context;
  // A transaction may see what is never committed, and a process without a listener hears of no other's edits.
  if (isInTransaction(db) || !isListening(store.database)) return match();
  return matches.obtain(`${store.id} ${store.catalogId} ${language} ${text}`, match);
}
