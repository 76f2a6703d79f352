import { isUnspaced } from '@/lib/engine/search/text/words';

/**
 * Words as Meilisearch is sent them. A character of a script without spaces goes by its number, because Meilisearch
 * guesses the language of each text, and spells the same character differently in Chinese and in Japanese.
 */
export const tokensOf = (words: string[]): string =>
  words.map((word) => (isUnspaced(word) ? `0u${word.codePointAt(0)}` : word)).join(' ');
