import { z } from 'zod';
import { nameOfLanguage } from './language-names';

const english = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

// A further language lives under its code, and these addresses are taken.
const RESERVED = ['api', 'new'];

/** Undefined unless it is a BCP 47 tag, without extensions, of a language that has a name. */
function canonical(code: string): string | undefined {
  try {
    const locale = new Intl.Locale(code);
    const isKnown =
      locale.toString() === locale.baseName && !locale.baseName.startsWith('und') && english.of(locale.language);
    return isKnown && !RESERVED.includes(locale.baseName) ? locale.baseName : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a store could have this language, written just so. */
export const isLanguageCode = (code: string): boolean => /^[a-z]{2,3}(-|$)/.test(code) && canonical(code) === code;

export const languageCode = z
  .string()
  .trim()
  .max(35)
  .refine((code) => canonical(code) !== undefined, 'language')
  .transform((code) => canonical(code) ?? code)
  .describe('A BCP 47 tag, such as de or pt-BR');

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const COMMON_LONGER_CODES =
  'ckb de-AT de-CH en-AU en-CA en-GB en-IN es-419 es-MX fil fr-BE fr-CA fr-CH gsw haw nl-BE pt-BR pt-PT sr-Latn yue zh-Hans zh-Hant';

const listed = (): string[] => [
  ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter((code) => canonical(code) === code),
  ...COMMON_LONGER_CODES.split(' '),
];

/** Every language with a two-letter code and the common regional ones, by the names that the reader knows them by. */
export function languageChoices(reader: string, also: string[] = []): { value: string; label: string }[] {
  const { compare } = new Intl.Collator(reader);
  return [...new Set([...listed(), ...also])]
    .map((code) => ({ value: code, label: nameOfLanguage(code, reader) }))
    .sort((a, b) => compare(a.label, b.label));
}
