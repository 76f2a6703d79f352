import { inLanguage, type Localized } from './localized';
import type { Translator } from './messages';
import { DEFAULT_LANGUAGE } from './voice';

/** Text that is in no message file: the same for everyone, or by language. */
export type Words = string | Localized;

/** In the reader's language if the words have it, else as catalogue text falls back. */
export function say(words: Words, reader: (Translator & { language?: string }) | { language: string }): string {
  return typeof words === 'string' ? words : inLanguage(words, reader.language ?? DEFAULT_LANGUAGE);
}
