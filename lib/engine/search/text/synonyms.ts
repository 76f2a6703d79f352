import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { LONGEST_PHRASE, typedWords } from './query';
import { searchSynonyms } from './schema';
import { wordsOf } from './words';

const synonymsView = z.object({ id, words: z.array(z.string()) });
const words = z.array(requiredText(60)).max(20).describe('Words or short phrases. A search for one finds them all.');
const shown = { id: searchSynonyms.id, words: searchSynonyms.words };

export type SynonymsView = z.output<typeof synonymsView>;

function rowOf(given: string[]): { words: string[]; folded: string[] } {
  const byFolded = new Map<string, string>();
  for (const word of given) {
    const { length } = typedWords(word);
    if (length === 0) throw invalidField('words', 'synonymWithoutLetters', { word });
    if (length > LONGEST_PHRASE) throw invalidField('words', 'synonymTooLong', { word, most: LONGEST_PHRASE });
    const folded = wordsOf(typedWords(word).join(' ')).join(' ');
    if (!byFolded.has(folded)) byFolded.set(folded, word);
  }
  if (byFolded.size < 2) throw invalidField('words', 'tooFewSynonyms');
  return { words: [...byFolded.values()], folded: [...byFolded.keys()] };
}

async function readGroup({ db }: StoreContext, input: { id: string }): Promise<SynonymsView> {
  return found((await db.select(shown).from(searchSynonyms).where(eq(searchSynonyms.id, input.id)))[0]);
}

export const listSynonyms = defineOperation({
  name: 'listSynonyms',
  summary: "List the store's groups of synonyms",
  route: 'GET /admin/synonyms',
  access: { panel: 'search', right: 'read' },
  input: listInput,
  output: pageOf(synonymsView),
  async run({ db }, { q, ...paging }) {
    const where = q ? contains(sql`array_to_string(${searchSynonyms.words}, ', ')`, q) : undefined;
    const [items, total] = await Promise.all([
      db
        .select(shown)
        .from(searchSynonyms)
        .where(where)
        .orderBy(searchSynonyms.folded, searchSynonyms.id)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(searchSynonyms, where),
    ]);
    return toPage(items, total, paging);
  },
});

export const getSynonyms = defineOperation({
  name: 'getSynonyms',
  summary: 'Read a group of synonyms',
  route: 'GET /admin/synonyms/{id}',
  access: { panel: 'search', right: 'read' },
  input: z.object({ id }),
  output: synonymsView,
  run: readGroup,
});

export const createSynonyms = defineOperation({
  name: 'createSynonyms',
  summary: 'Add a group of synonyms',
  route: 'POST /admin/synonyms',
  status: 201,
  access: { panel: 'search', right: 'insert' },
  input: z.object({ words }),
  output: synonymsView,
  async run({ db, store, invalidate }, input) {
    invalidate(`store:${store.id}`);
    return onlyRow(await db.insert(searchSynonyms).values(rowOf(input.words)).returning(shown));
  },
});

export const updateSynonyms = defineOperation({
  name: 'updateSynonyms',
  summary: 'Replace the words of a group of synonyms',
  route: 'PATCH /admin/synonyms/{id}',
  access: { panel: 'search', right: 'edit' },
  input: z.object({ id, words }),
  output: synonymsView,
  before: readGroup,
  async run({ db, store, invalidate }, input) {
    invalidate(`store:${store.id}`);
    const [group] = await db
      .update(searchSynonyms)
      .set(rowOf(input.words))
      .where(eq(searchSynonyms.id, input.id))
      .returning(shown);
    return found(group);
  },
});

export const deleteSynonyms = defineOperation({
  name: 'deleteSynonyms',
  summary: 'Delete a group of synonyms',
  route: 'DELETE /admin/synonyms/{id}',
  access: { panel: 'search', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readGroup,
  async run({ db, store, invalidate }, input) {
    invalidate(`store:${store.id}`);
    found((await db.delete(searchSynonyms).where(eq(searchSynonyms.id, input.id)).returning(shown))[0]);
    return {};
  },
});
