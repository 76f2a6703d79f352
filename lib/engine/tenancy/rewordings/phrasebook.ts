// What rewording a store's strings and rewording the mall's have in common.

import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { type Audience, isReadBy } from '@/lib/platform/i18n/audiences';
import { flattened } from '@/lib/platform/i18n/catalogues';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { faultInRewording } from '@/lib/platform/i18n/message-syntax';
import { messagesFor } from '@/lib/platform/i18n/messages';
import { rewordingsIn } from '@/lib/platform/i18n/read-rewordings';
import type { mallRewordings, rewordings } from '@/lib/platform/i18n/schema';
import type { Rewordings } from '@/lib/platform/i18n/voice';
import { requiredText } from '@/lib/platform/operations/fields';
import { listInput, type Page, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField } from '@/lib/platform/operations/problem';

export const phraseFilters = ['reworded', 'screens', 'errors', 'labels'] as const;

export const phraseView = z.object({
  key: z.string(),
  language: z.string(),
  original: z.string().describe('An ICU message'),
  text: z.string().nullable().describe('Null unless it has been reworded'),
});
export const phraseQuery = listInput.extend({
  language: languageCode.optional(),
  only: z.enum(phraseFilters).optional(),
});
export const phraseKey = z.object({ language: languageCode, key: requiredText(200) });
export const phraseChange = phraseKey.extend({ text: requiredText(2000) });

export type Phrase = z.output<typeof phraseView>;

export interface Phrasebook {
  db: Db;
  table: typeof rewordings | typeof mallRewordings;
  audience: Audience;
  /** The first is the one that the others fall back to. */
  languages: [string, ...string[]];
  onChange(): void;
}

function groupOf(key: string): (typeof phraseFilters)[number] {
  if (/^(storefront|admin|mall)\./.test(key)) return 'screens';
  return /^(problems|validation|refusals|privilegeNeeded)\./.test(key) ? 'errors' : 'labels';
}

async function readPhrases({ db, table, audience, languages }: Phrasebook, language: string): Promise<Phrase[]> {
  if (!languages.includes(language)) throw invalidField('language', 'languageNotOffered');
  const rows = await db.execute<{ all: Rewordings }>(sql`select ${rewordingsIn(table)} as "all"`);
  const { [language]: own = {}, ...others } = onlyRow(rows).all;
  const place = ({ key }: Phrase): number => phraseFilters.indexOf(groupOf(key));
  return flattened(messagesFor(language, { language: languages[0], rewordings: others }))
    .filter(([key]) => isReadBy(audience, key))
    .map(([key, original]) => ({ key, language, original, text: own[key] ?? null }))
    .sort((a, b) => place(a) - place(b));
}

export async function listPhrases(
  book: Phrasebook,
  { language = book.languages[0], q = '', only, ...paging }: z.output<typeof phraseQuery>,
): Promise<Page<Phrase>> {
  const sought = q.toLocaleLowerCase(language);
  const matching = (await readPhrases(book, language))
    .filter(({ key, text }) => !only || (only === 'reworded' ? text !== null : groupOf(key) === only))
    .filter(
      ({ key, original, text }) =>
        key === q || `${original}\n${text ?? ''}`.toLocaleLowerCase(language).includes(sought),
    );
  return sliceToPage(matching, paging);
}

export async function readPhrase(book: Phrasebook, { language, key }: z.output<typeof phraseKey>): Promise<Phrase> {
  return found((await readPhrases(book, language)).find((phrase) => phrase.key === key));
}

export async function resetPhrase(book: Phrasebook, which: z.output<typeof phraseKey>): Promise<Phrase> {
  const { db, table } = book;
  const phrase = await readPhrase(book, which);
  await db.delete(table).where(and(eq(table.language, phrase.language), eq(table.key, phrase.key)));
  book.onChange();
  return { ...phrase, text: null };
}

export async function rewordPhrase(book: Phrasebook, change: z.output<typeof phraseChange>): Promise<Phrase> {
  const phrase = await resetPhrase(book, change);
  // Left unworded, it follows later improvements of the original.
  if (change.text === phrase.original) return phrase;
  const fault = faultInRewording(change.text, phrase.original, phrase.language);
  if (fault) throw invalidField('text', fault.key, fault.values);
  await book.db.insert(book.table).values(change);
  return { ...phrase, text: change.text };
}
