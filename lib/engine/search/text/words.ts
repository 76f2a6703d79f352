// `search_fold` in drizzle/0003_search.sql does to the indexed text what this does to a query. A test compares them.

const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };
const SEPARATORS =
  /[\0-/:-@[-`{-\u00bf×÷\u02b9-\u02ff\u060c\u061b\u061f\u0964\u0965\u2000-\u2bff\u3000-\u3004\u3008-\u303f\u30fb\ufeff\ufffd\u{1f000}-\u{1faff}]+|[\ufe00-\ufe0f]/gu;
/** Thai, Lao, Burmese, Khmer, Japanese, Chinese and Korean. */
const UNSPACED =
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u30ff\u3400-\u9fff\uac00-\ud7af\u{20000}-\u{2ffff}]/gu;
const LONGEST_WORD = 100;

/** In lower case, without accents, and with spaces for punctuation. */
export function fold(text: string): string {
  return text
    .replace(/[™℠´]/g, ' ')
    .normalize('NFKD')
    .replace(/\u00ad|[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[ßæœøłđıς]/g, (letter) => LETTERS[letter] ?? letter)
    .normalize('NFC')
    .replace(SEPARATORS, ' ');
}

/** In a script without spaces, each character counts as a word. */
export function wordsOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return fold(text).replace(UNSPACED, ' $& ').split(' ').filter(Boolean);
}

export const isUnspaced = (text: string): boolean => text.search(UNSPACED) >= 0;

export const withoutTags = (html: string): string => html.replace(/<[^>]*>|&#?\w+;/g, ' ');

/** What the index must hold for these words to stand in a text. */
export function keysOf(words: string[]): string[] {
  return words.map((word, at) => {
    const next = words[at + 1] ?? '';
    return isUnspaced(word) && isUnspaced(next) ? word + next : word.slice(0, LONGEST_WORD);
  });
}

export interface WrittenWord {
  /** As `wordsOf` gives it. */
  word: string;
  start: number;
  end: number;
}

const WRITTEN_WORD = new RegExp(`${UNSPACED.source}|(?:(?!${UNSPACED.source})[\\p{L}\\p{M}\\p{N}])+`, 'gu');

/** Each word with its place in the text as it was written. */
export function writtenWords(text: string): WrittenWord[] {
  const folded = new Map<string, string[]>();
  return [...text.matchAll(WRITTEN_WORD)].flatMap(({ 0: written, index }) => {
    const words = folded.get(written) ?? wordsOf(written);
    folded.set(written, words);
    return words.map((word) => ({ word, start: index, end: index + written.length }));
  });
}
