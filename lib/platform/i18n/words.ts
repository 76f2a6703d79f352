import { inLanguage, type Localized } from './localized';
import { languageOf, type Translator } from './messages';

/** Text that is in no message file: the same for everyone, or by language. */
export type Words = string | Localized;

/** In the reader's language if the words have it, else as catalogue text falls back. */
export function say(words: Words, reader: Translator | { language: string }): string {
  if (typeof words === 'string') return words;
  return inLanguage(words, typeof reader === 'function' ? languageOf(reader) : reader.language);
}
