import type { Grammar } from './grammar';
import { fold, isUnspaced, wordsOf } from './words';

/** Two bits of an integer say how each was found. */
export const MOST_TERMS = 12;
export const LONGEST_PHRASE = 4;
const SHORTEST_PREFIX = 2;

/** One way in which a term may stand in a text. */
export interface Reading {
  words: string[];
  /** A looser reading than the word itself, its plural or its synonym. */
  loose?: 'prefix' | 'compound' | 'joined';
}

/** One word of a query. */
export interface Term {
  text: string;
  readings: Reading[];
}

export interface Query {
  terms: Term[];
  /** The place of the term that names the thing itself: "case" in "leather case for phone". */
  head: number;
  /** It says "for" or "with" itself. */
  hasLink: boolean;
  grammar: Grammar;
}

const segmenter = new Intl.Segmenter('und', { granularity: 'word' });
const PARTICLE = /^\p{Script=Hiragana}$/u;

/** A dictionary finds the words of a script without spaces. */
export function typedWords(text: string): string[] {
  const words = fold(text)
    .split(' ')
    .flatMap((run) => (isUnspaced(run) ? [...segmenter.segment(run)].map(({ segment }) => segment) : run || []));
  const meaningful = words.filter((word) => !PARTICLE.test(word));
  return meaningful.length > 0 ? meaningful : words;
}

/** A phrase, and the same with the other forms of its last word. */
export function formsOf(words: string[], { otherForms }: Grammar): string[][] {
  return [words, ...otherForms(words.at(-1) ?? '').map((form) => [...words.slice(0, -1), form])];
}

/** Each run of the words that a synonym might stand for, in the forms that `search_synonyms` may hold it in. */
export function phrasesIn(typed: string[], grammar: Grammar): { from: number; to: number; phrases: string[] }[] {
  return typed.flatMap((_, from) =>
    typed.slice(from, from + LONGEST_PHRASE).map((_, more) => {
      const to = from + more + 1;
      const phrases = formsOf(wordsOf(typed.slice(from, to).join(' ')), grammar).map((words) => words.join(' '));
      return { from, to, phrases };
    }),
  );
}

export function parseQuery(typed: string[], grammar: Grammar, synonyms: string[][] = []): Query {
  const whole = (words: string[]): Reading[] => formsOf(words, grammar).map((form) => ({ words: form }));
  const all = typed.map((text): Term => {
    const mayBePrefix = !isUnspaced(text) && text.length >= SHORTEST_PREFIX;
    const prefix: Reading[] = mayBePrefix ? [{ words: [text], loose: 'prefix' }] : [];
    return { text, readings: [...whole(wordsOf(text)), ...prefix] };
  });

  for (const { from, to, phrases } of phrasesIn(typed, grammar)) {
    const alike = synonyms.filter((group) => group.some((phrase) => phrases.includes(phrase))).flat();
    const readings = alike.flatMap((phrase) => whole(phrase.split(' ')));
    // "Mouse pad" is "mousepad" too, and "TN-2110" is "TN2110".
    const joined = typed.slice(from, to).join('');
    if (to - from === 2 && !isUnspaced(joined))
      readings.push(...whole([joined]).map((reading): Reading => ({ ...reading, loose: 'joined' })));
    for (const term of all.slice(from, to)) term.readings.push(...readings);
  }

  const link = all.findIndex(({ text }, at) => at > 0 && grammar.isLink(text));
  const terms = all.filter(({ text }, at) => at === 0 || !grammar.isLink(text)).slice(0, MOST_TERMS);
  const last = Math.min(link < 0 ? terms.length : link, terms.length) - 1;
  return { terms, head: grammar.isHeadFirst ? 0 : last, hasLink: link >= 0, grammar };
}

export interface Occurrence {
  start: number;
  end: number;
  isLoose: boolean;
}

/** Makes a function that finds each place where the term stands among some words. */
export function finderOf({ readings }: Term): (words: string[]) => Occurrence[] {
  const byFirstWord = new Map<string, Reading[]>();
  for (const reading of readings.filter(({ loose }) => loose !== 'prefix')) {
    const [first = ''] = reading.words;
    byFirstWord.set(first, [...(byFirstWord.get(first) ?? []), reading]);
  }
  const prefix = readings.find(({ loose }) => loose === 'prefix')?.words[0];

  return (words) => {
    const occurrences: Occurrence[] = [];
    for (const [start, word] of words.entries()) {
      const reading = byFirstWord.get(word)?.find((one) => one.words.every((part, at) => words[start + at] === part));
      if (reading) occurrences.push({ start, end: start + reading.words.length, isLoose: Boolean(reading.loose) });
      else if (prefix && word.startsWith(prefix)) occurrences.push({ start, end: start + 1, isLoose: true });
    }
    return occurrences;
  };
}
