import type { StoreContext } from '@/lib/platform/operations/define';
import type { BackEnd } from './back-end';
import { type Grammar, grammarOf } from './grammar';
import { keptMatch } from './kept-matches';
import { withMeilisearch } from './meilisearch/back-end';
import { usesMeilisearch } from './meilisearch/client';
import { postgresBackEnd } from './postgres/back-end';
import { reachOf } from './postgres/reach';
import { searchText } from './search-text';

/** Later hits all rank alike. */
const MOST_RANKED = 1000;

export interface TextMatch {
  /** Of products, the best first. */
  ids: string[];
  /** The place of each, which those of one score share. */
  places: number[];
  /** What was looked for instead of the text, which seems to be misspelt. */
  correction: string | null;
  /** Products were found, but none with all of the words. */
  isPartial: boolean;
  answeredBy: BackEnd['name'];
}

export const grammarFor = ({ language, store }: StoreContext): Grammar => grammarOf([language, store.language]);

/** Ask once for a request, and use the answer in its list and its counts. */
export function matchText(context: StoreContext, text: string): Promise<TextMatch> {
  const match = (): Promise<TextMatch> => matchAfresh(context, text);
  // Its index follows an edit a little later, with no word to the caches.
  return usesMeilisearch() ? match() : keptMatch(context, text, match);
}

async function matchAfresh(context: StoreContext, text: string): Promise<TextMatch> {
  const { language } = context;
  const reach = reachOf(context);
  const backEnd = await withMeilisearch(context, postgresBackEnd(reach, language));
  const { hits, correction = null } = await searchText(
    { reach, backEnd, grammar: grammarFor(context), language },
    text,
  );

  const places: number[] = [];
  for (const [at, { score }] of hits.entries()) {
    const isTie = at > MOST_RANKED || (at < MOST_RANKED && score === hits[at - 1]?.score);
    places.push(isTie ? (places[at - 1] ?? at) : at);
  }
  return {
    ids: hits.map(({ productId }) => productId),
    places,
    correction,
    isPartial: hits[0]?.isFull === false,
    answeredBy: backEnd.name,
  };
}
