import { interfaceLanguages } from '@/lib/platform/i18n/catalogues';
import { MALL_REWORDINGS_TAG } from '@/lib/platform/i18n/read-rewordings';
import { mallRewordings } from '@/lib/platform/i18n/schema';
import { DEFAULT_LANGUAGE } from '@/lib/platform/i18n/voice';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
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

const bookOf = ({ db, invalidate }: MallContext): Phrasebook => ({
  db,
  table: mallRewordings,
  audience: 'staff',
  languages: [DEFAULT_LANGUAGE, ...interfaceLanguages()],
  onChange: () => invalidate(MALL_REWORDINGS_TAG),
});

const ofTheMall = { scope: 'mall', access: 'super-user' } as const;

export const listMallRewordings = defineOperation({
  name: 'listMallRewordings',
  summary: "List the strings of the admin and the mall's pages in one language, with the mall's own words for them",
  route: 'GET /admin/mall/rewordings',
  ...ofTheMall,
  input: phraseQuery,
  output: pageOf(phraseView),
  run: (context, query) => listPhrases(bookOf(context), query),
});

export const rewordMallString = defineOperation({
  name: 'rewordMallString',
  summary: "Reword a string of the admin, for every store, or of the mall's pages",
  route: 'PATCH /admin/mall/rewordings/{language}/{key}',
  ...ofTheMall,
  input: phraseChange,
  output: phraseView,
  before: (context, which) => readPhrase(bookOf(context), which),
  run: (context, change) => rewordPhrase(bookOf(context), change),
});

export const resetMallString = defineOperation({
  name: 'resetMallString',
  summary: "Go back to the standard wording of a string of the admin or the mall's pages",
  route: 'DELETE /admin/mall/rewordings/{language}/{key}',
  ...ofTheMall,
  input: phraseKey,
  output: phraseView,
  before: (context, which) => readPhrase(bookOf(context), which),
  run: (context, which) => resetPhrase(bookOf(context), which),
});
