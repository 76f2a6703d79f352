import slugify from '@sindresorhus/slugify';

// A letter of Chinese, Japanese, Arabic, Thai or another script without case, which `slugify` would drop or garble.
const CASELESS_LETTER = /(?!\p{Script=Latin})\p{Lo}/u;

/** `Category 07` gives `category-07`. A name in a script without a Latin spelling keeps its own letters. */
export function slugFrom(name: string): string {
  const ownLetters = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const inLatin = CASELESS_LETTER.test(name) ? '' : slugify(name, { decamelize: false });
  return [...(inLatin || ownLetters.join('-'))].slice(0, 120).join('');
}

/** The code itself, or else the first of `code-2`, `code-3` and so on that is not taken. */
export function freeCode(code: string, taken: string[]): string {
  let free = code;
  for (let number = 2; taken.includes(free); number += 1) free = `${code}-${number}`;
  return free;
}
