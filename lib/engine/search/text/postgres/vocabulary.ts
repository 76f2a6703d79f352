import { sql } from 'drizzle-orm';
import type { Query, Reading } from '@/lib/engine/search/text/query';
import { catalogIdsOf, type Reach, storeIdsOf } from './reach';

const SHORTEST_HEAD = 4;
const SHORTEST_FIRST_PART = 3;
const MOST_COMPOUNDS = 100;

/** In German, "Kanne" also finds "Gießkanne". */
export async function withCompounds(reach: Reach, query: Query): Promise<Query> {
  if (!query.grammar.hasCompounds) return query;
  const endingsOf = (text: string): string[] =>
    [text, ...query.grammar.otherForms(text)].filter((form) => form.length >= SHORTEST_HEAD);
  const patterns = query.terms
    .flatMap(({ text }) => endingsOf(text))
    .map((ending) => `%${'_'.repeat(SHORTEST_FIRST_PART)}${ending}`);
  if (patterns.length === 0) return query;
  const rows = await reach.db.execute<{ word: string }>(sql`
    select distinct word from search_words
    where catalog_id = any(${sql.param(catalogIdsOf(reach))}::uuid[]) and word like any(${sql.param(patterns)}::text[])
    order by word limit ${MOST_COMPOUNDS * query.terms.length}`);

  const terms = query.terms.map(({ text, readings }) => {
    const endings = endingsOf(text);
    const compounds = rows
      .filter(({ word }) => endings.some((ending) => word.endsWith(ending)))
      .map(({ word }): Reading => ({ words: [word], loose: 'compound' }));
    return { text, readings: [...readings, ...compounds] };
  });
  return { ...query, terms };
}

/**
 * The known words that are, or begin, roughly like this one, and those that are a part of it. A draft's
 * words are among them, so none may be shown before it has found a product.
 */
export async function wordsLike(reach: Reach, typed: string): Promise<string[]> {
  const rows = await reach.db.execute<{ word: string }>(sql`
    select distinct word from (
      select word from search_words where catalog_id = any(${sql.param(catalogIdsOf(reach))}::uuid[])
      union all
      select unnest(search_split(search_text(name))) from categories where store_id = any(${sql.param(storeIdsOf(reach))}::uuid[])
      union all
      select unnest(string_to_array(array_to_string(folded, ' '), ' ')) from search_synonyms
      where store_id = any(${sql.param(storeIdsOf(reach))}::uuid[])
    ) as known, (select ${typed}::text as typed) as given
    where case
      when strpos(typed, word) > 0 then true
      -- Cheap to rule out: one slip leaves one of the first two letters among them.
      when strpos(left(typed, 2), left(word, 1)) = 0 and strpos(left(typed, 2), substr(word, 2, 1)) = 0 then false
      else levenshtein_less_equal(left(word, 50), typed, 3) <= least(3, length(typed) / 2)
        or length(typed) > 4 and levenshtein_less_equal(left(word, length(typed)), typed, 2) <= 2
    end`);
  return rows.map(({ word }) => word);
}
