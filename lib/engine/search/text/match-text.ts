import { type SQL, sql } from 'drizzle-orm';
import { listings } from '@/lib/engine/catalog/schema';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { BackEnd } from './back-end';
import { type Grammar, grammarOf } from './grammar';
import { withMeilisearch } from './meilisearch/back-end';
import { postgresBackEnd } from './postgres/back-end';
import { reachOf } from './postgres/reach';
import { searchText } from './search-text';

/** Later hits all rank alike. */
const MOST_RANKED = 1000;

/** Both are over `listings`, `products` and `manufacturers`. A higher rank is a better match. */
export interface TextMatch {
  matches: SQL;
  rank: SQL;
  /** What was looked for instead of the text, which seems to be misspelt. */
  correction: string | null;
  /** Products were found, but none with all of the words. */
  isPartial: boolean;
  answeredBy: BackEnd['name'];
}

export const grammarFor = ({ language, store }: StoreContext): Grammar => grammarOf([language, store.language]);

/** Ask once for a request, and use the answer in its list and its counts. */
export async function matchText(context: StoreContext, text: string): Promise<TextMatch> {
  const { language } = context;
  const reach = reachOf(context);
  const backEnd = await withMeilisearch(context, postgresBackEnd(reach, language));
  const { hits, correction = null } = await searchText(
    { reach, backEnd, grammar: grammarFor(context), language },
    text,
  );

  const ids = `{${hits.map(({ productId }) => productId).join()}}`;
  const scores = Object.fromEntries(hits.slice(0, MOST_RANKED).map(({ productId, score }) => [productId, score]));
  return {
    matches: sql`${listings.productId} in (select unnest(${ids}::text::uuid[]))`,
    rank: sql`coalesce((${JSON.stringify(scores)}::jsonb -> ${listings.productId}::text)::float8, 0)`,
    correction,
    isPartial: hits[0]?.isFull === false,
    answeredBy: backEnd.name,
  };
}
