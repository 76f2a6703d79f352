import { sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import type { BackEnd, Hit } from './back-end';
import type { Grammar } from './grammar';
import type { Reach } from './postgres/reach';
import { readByCode } from './postgres/read-index';
import { MOST_TERMS, parseQuery, phrasesIn, type Query, typedWords } from './query';
import { searchSynonyms } from './schema';
import { correctSpelling } from './spelling';

/** Above any back end's scores. */
const SCORE_OF_A_CODE = 10;

export interface Searcher {
  reach: Reach;
  backEnd: BackEnd;
  grammar: Grammar;
  language: string;
}

export interface TextSearch {
  /** The best first. */
  hits: Hit[];
  /** What was looked for instead of the text. */
  correction?: string;
}

async function readSynonyms(db: Db, typed: string[], grammar: Grammar): Promise<string[][]> {
  const phrases = phrasesIn(typed, grammar).flatMap((run) => run.phrases);
  const groups = await db
    .select({ folded: searchSynonyms.folded })
    .from(searchSynonyms)
    .where(sql`${searchSynonyms.folded} && ${sql.param(phrases)}::text[]`);
  return groups.map(({ folded }) => folded);
}

/** One store's synonyms say nothing about another's products, so the mall's search has none. */
const synonymsIn = async (reach: Reach, typed: string[], grammar: Grammar): Promise<string[][]> =>
  reach.isMallWide || typed.length === 0 ? [] : readSynonyms(reach.db, typed, grammar);

export async function readQuery(reach: Reach, grammar: Grammar, text: string): Promise<Query> {
  const typed = typedWords(text).slice(0, 2 * MOST_TERMS);
  return parseQuery(typed, grammar, await synonymsIn(reach, typed, grammar));
}

export async function searchText({ reach, backEnd, grammar, language }: Searcher, text: string): Promise<TextSearch> {
  const find = async (sought: string): ReturnType<BackEnd['find']> => {
    const query = await readQuery(reach, grammar, sought);
    return query.terms.length > 0 ? backEnd.find(query) : { hits: [], unknown: [] };
  };
  const [coded, { hits, unknown }] = await Promise.all([readByCode(reach, text), find(text)]);

  if (coded.length > 0) {
    const isCoded = (hit: Hit): boolean =>
      coded.some(({ storeId, productId }) => storeId === hit.storeId && productId === hit.productId);
    const first = coded.map((product) => ({ ...product, score: SCORE_OF_A_CODE, isFull: true }));
    return { hits: [...first, ...hits.filter((hit) => hit.isFull && !isCoded(hit))] };
  }

  const synonymsOf = (words: string[]): Promise<string[][]> => synonymsIn(reach, words, grammar);
  const correction = await correctSpelling({ reach, grammar, language, synonymsOf }, text, unknown);
  const corrected = correction ? (await find(correction)).hits : [];
  return corrected.length > 0 ? { hits: corrected, correction } : { hits };
}
