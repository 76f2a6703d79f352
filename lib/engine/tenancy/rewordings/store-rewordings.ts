import { rewordings } from '@/lib/platform/i18n/schema';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { pageOf } from '@/lib/platform/operations/paging';
import {
  listPhrases,
  type Phrasebook,
  phraseChange,
  phraseKey,
  phraseQuery,
  phraseView,
  readPhrase,
  resetPhrase,
  rewordPhrase,
} from './phrasebook';

const bookOf = ({ db, store, invalidate }: StoreContext): Phrasebook => ({
  db,
  table: rewordings,
  audience: 'shoppers',
  languages: [store.language, ...store.furtherLanguages],
  onChange: () => invalidate(`settings:${store.id}`),
});

export const listRewordings = defineOperation({
  name: 'listRewordings',
  summary: "List the strings that shoppers see in one language, with the store's own words for them",
  route: 'GET /admin/rewordings',
  access: { panel: 'settings', right: 'read' },
  input: phraseQuery,
  output: pageOf(phraseView),
  run: (context, query) => listPhrases(bookOf(context), query),
});

export const rewordString = defineOperation({
  name: 'rewordString',
  summary: 'Reword a string that shoppers see',
  route: 'PATCH /admin/rewordings/{language}/{key}',
  access: { panel: 'settings', right: 'edit' },
  input: phraseChange,
  output: phraseView,
  before: (context, which) => readPhrase(bookOf(context), which),
  run: (context, change) => rewordPhrase(bookOf(context), change),
});

export const resetString = defineOperation({
  name: 'resetString',
  summary: 'Go back to the standard wording of a string that shoppers see',
  route: 'DELETE /admin/rewordings/{language}/{key}',
  access: { panel: 'settings', right: 'edit' },
  input: phraseKey,
  output: phraseView,
  before: (context, which) => readPhrase(bookOf(context), which),
  run: (context, which) => resetPhrase(bookOf(context), which),
});
