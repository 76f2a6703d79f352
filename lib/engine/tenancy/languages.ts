import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { storeSettings } from './schema';

export const MOST_FURTHER_LANGUAGES = 30;

const languagesView = z.object({
  language: z.string().describe("The store's own, which staff write in"),
  furtherLanguages: z.array(z.string()),
});
const byLanguage = z.object({ language: languageCode });
const columns = { language: storeSettings.language, furtherLanguages: storeSettings.furtherLanguages };

type Languages = z.output<typeof languagesView>;

const readLanguages = async ({ db }: StoreContext): Promise<Languages> =>
  onlyRow(await db.select(columns).from(storeSettings));

async function changeLanguages(context: StoreContext, change: (before: Languages) => Languages): Promise<Languages> {
  const { db, store } = context;
  const after = change(onlyRow(await db.select(columns).from(storeSettings).for('no key update')));
  await db.update(storeSettings).set(after);
  context.invalidate(`settings:${store.id}`);
  return after;
}

export const getLanguages = defineOperation({
  name: 'getLanguages',
  summary: "Read the store's languages",
  route: 'GET /admin/languages',
  access: { panel: 'settings', right: 'read' },
  input: z.object({}),
  output: languagesView,
  run: readLanguages,
});

export const setOwnLanguage = defineOperation({
  name: 'setOwnLanguage',
  summary: "Change the store's own language. If it was a further one, the two change places.",
  route: 'PATCH /admin/languages',
  access: { panel: 'settings', right: 'edit' },
  input: byLanguage,
  output: languagesView,
  before: readLanguages,
  run: (context, { language }) =>
    changeLanguages(context, (before) => ({
      language,
      furtherLanguages: before.furtherLanguages.map((code) => (code === language ? before.language : code)),
    })),
});

export const addLanguage = defineOperation({
  name: 'addLanguage',
  summary: 'Offer the store in a further language',
  route: 'POST /admin/languages',
  status: 201,
  access: { panel: 'settings', right: 'edit' },
  input: byLanguage,
  output: languagesView,
  run: (context, { language }) =>
    changeLanguages(context, (before) => {
      if ([before.language, ...before.furtherLanguages].includes(language)) {
        const values = { name: nameOfLanguage(language, readerOf(context).language) };
        throw new Problem('taken', { field: 'language', reason: 'refusals.languageOffered', values });
      }
      if (before.furtherLanguages.length >= MOST_FURTHER_LANGUAGES)
        throw invalidField('language', 'tooMany', { maximum: MOST_FURTHER_LANGUAGES });
      return { ...before, furtherLanguages: [...before.furtherLanguages, language] };
    }),
});

export const removeLanguage = defineOperation({
  name: 'removeLanguage',
  summary: 'Stop offering a further language. Its translations are kept.',
  route: 'DELETE /admin/languages/{language}',
  access: { panel: 'settings', right: 'edit' },
  input: byLanguage,
  output: languagesView,
  before: readLanguages,
  run: (context, { language }) =>
    changeLanguages(context, (before) => {
      const removed = found(before.furtherLanguages.find((code) => code === language));
      return { ...before, furtherLanguages: before.furtherLanguages.filter((code) => code !== removed) };
    }),
});
