import { and, isNotNull, notExists } from 'drizzle-orm';
import { type BackEnd, FEWEST_HITS, type Hit } from '@/lib/engine/search/text/back-end';
import type { Query } from '@/lib/engine/search/text/query';
import { searchChanges, searchIndexes } from '@/lib/engine/search/text/schema';
import { isUnspaced, wordsOf } from '@/lib/engine/search/text/words';
import { log } from '@/lib/platform/log';
import type { StoreContext } from '@/lib/platform/operations/define';
import { processWide } from '@/lib/platform/process-wide';
import { indexNameOf, isMissingIndex, meilisearch, usesMeilisearch } from './client';
import { tokensOf } from './tokens';

/** Meilisearch's own default for `maxTotalHits`. */
const MOST_HITS = 1000;
const REST_AFTER_FAILURE_MS = 5000;

/** So that one shopper waits for a server that is down, and not each. */
const failures = processWide('meilisearchFailures', () => ({ restsUntil: 0 }));
const isResting = (): boolean => Date.now() < failures.restsUntil;

/** For whoever has just heard from the server. */
export function endRest(): void {
  failures.restsUntil = 0;
}

/** Meilisearch while the store's index is up to date and answers, and otherwise the fallback. */
export async function withMeilisearch({ db, store }: StoreContext, fallback: BackEnd): Promise<BackEnd> {
  if (!usesMeilisearch() || isResting()) return fallback;
  const isCurrent = and(isNotNull(searchIndexes.builtAt), notExists(db.select().from(searchChanges)));
  if ((await db.$count(searchIndexes, isCurrent)) === 0) return fallback;

  const backEnd: BackEnd = {
    name: 'meilisearch',
    async find(query) {
      const hits = isResting() ? [] : await find(store.id, query).catch(restAfter);
      backEnd.name = hits.length > 0 ? 'meilisearch' : fallback.name;
      // It cannot say which words are unknown.
      if (hits.length === 0) return fallback.find(query);
      if (hits.length < MOST_HITS) return { hits, unknown: [] };
      // Filters and their counts need the hits past its limit too.
      const known = new Set(hits.map(({ productId }) => productId));
      const rest = (await fallback.find(query)).hits.filter(({ productId }) => !known.has(productId));
      return { hits: [...hits, ...rest.map((hit) => ({ ...hit, score: 0 }))], unknown: [] };
    },
  };
  return backEnd;
}

function restAfter(err: unknown): Hit[] {
  log.warn({ err }, 'Meilisearch did not answer a search, so PostgreSQL does');
  if (!isMissingIndex(err)) failures.restsUntil = Date.now() + REST_AFTER_FAILURE_MS;
  return [];
}

/** Nothing, unless some product has all of the words. */
async function find(storeId: string, { terms }: Query): Promise<Hit[]> {
  // The index holds a script without spaces character by character, so its words are phrases, which get no synonyms.
  if (terms.some(({ text, readings }) => isUnspaced(text) && readings.length > 1)) return [];
  const q = terms.map(({ text }) => (isUnspaced(text) ? `"${tokensOf(wordsOf(text))}"` : text)).join(' ');
  const index = meilisearch('search').index<{ id: string }>(indexNameOf(storeId));
  const idsFor = async (matchingStrategy: 'all' | 'last', limit: number): Promise<string[]> =>
    (await index.search(q, { matchingStrategy, limit, attributesToRetrieve: ['id'] })).hits.map(({ id }) => id);

  const full = await idsFor('all', MOST_HITS);
  const isShort = full.length > 0 && full.length < FEWEST_HITS && terms.length > 1;
  const ids = [...new Set([...full, ...(isShort ? await idsFor('last', FEWEST_HITS) : [])])];
  return ids.map((productId, at): Hit => ({ storeId, productId, score: 1 / (at + 1), isFull: at < full.length }));
}
