import type { Grammar } from './grammar';
import { anywhere, hasTerm } from './postgres/ranking';
import type { Reach } from './postgres/reach';
import { readCandidates, readTexts } from './postgres/read-index';
import { wordsLike } from './postgres/vocabulary';
import { MOST_TERMS, parseQuery, type Term } from './query';
import { isUnspaced, writtenWords } from './words';

const MOST_WORDS_CORRECTED = 3;
const LONGEST_CORRECTED = 40;
/** An edit counts 1. A forgotten space is likelier, and a slip in an unfinished word less likely. */
const COSTS = { space: 0.75, unfinished: 0.5 };

export interface Speller {
  reach: Reach;
  grammar: Grammar;
  language: string;
  synonymsOf(words: string[]): Promise<string[][]>;
}

interface Guess {
  words: string[];
  cost: number;
}

const editsAllowed = ({ length }: string): number => (length >= 7 ? 2 : Number(length >= 4));

/** The edits from `typed` to each start of `word`, where swapping two neighbours is one. PostgreSQL counts it as two. */
function editsToStarts(typed: string, word: string): number[] {
  let twoBack: number[] = [];
  let previous = Array.from({ length: word.length + 1 }, (_, at) => at);
  for (let i = 1; i <= typed.length; i += 1) {
    const row = [i];
    for (let j = 1; j <= word.length; j += 1) {
      const isSwap = typed[i - 1] === word[j - 2] && typed[i - 2] === word[j - 1];
      const replaced = (previous[j - 1] ?? 0) + Number(typed[i - 1] !== word[j - 1]);
      const swapped = isSwap ? (twoBack[j - 2] ?? j) + 1 : replaced;
      row.push(Math.min(replaced, swapped, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [twoBack, previous] = [previous, row];
  }
  return previous;
}

function guessesFor(typed: string, known: string[], { otherForms }: Grammar): Guess[] {
  const allowed = editsAllowed(typed);
  const respelt = known.flatMap((word): Guess[] => {
    // In a short word, another first letter makes another word.
    if (typed.length < 6 && word[0] !== typed[0] && word.slice(0, 2) !== `${typed[1]}${typed[0]}`) return [];
    const edits = Math.min(...[word, ...otherForms(word)].map((form) => editsToStarts(typed, form).at(-1) ?? 0));
    if (edits <= allowed) return [{ words: [word], cost: edits }];
    const isUnfinished = typed.length >= 5 && Math.min(...editsToStarts(typed, word)) <= 1;
    return isUnfinished ? [{ words: [word], cost: 1 + COSTS.unfinished }] : [];
  });
  const isKnown = (part: string): boolean => [part, ...otherForms(part)].some((form) => known.includes(form));
  const split = known
    .filter((word) => typed.startsWith(word) && isKnown(typed.slice(word.length)))
    .map((word) => ({ words: [word, typed.slice(word.length)], cost: COSTS.space }));
  return [...respelt, ...split].sort((a, b) => a.cost - b.cost);
}

/** Of the cheapest guesses that find a published product, the one that finds most, spelt as that product spells it. */
async function correctWord(speller: Speller, typed: string): Promise<string | undefined> {
  const { reach, grammar, language } = speller;
  if (isUnspaced(typed) || typed.length > LONGEST_CORRECTED) return undefined;
  const parts = typed.match(/\d+|\D+/g) ?? [];
  // A number that differs is another model, and no slip.
  const hasDigits = /\d/.test(typed);
  if (hasDigits ? parts.length !== 2 : editsAllowed(typed) === 0) return undefined;
  const guesses = hasDigits
    ? [{ words: [...parts], cost: COSTS.space }]
    : guessesFor(typed, await wordsLike(reach, typed), grammar).slice(0, MOST_TERMS);
  if (guesses.length === 0) return undefined;

  const synonyms = await speller.synonymsOf(guesses.flatMap(({ words }) => words));
  const terms = guesses.map(({ words }): Term => {
    const text = words.join(' ');
    const readings = parseQuery([text], grammar, synonyms).terms[0]?.readings ?? [];
    return { text, readings: readings.filter(({ loose }) => !loose) };
  });
  const candidates = await readCandidates(reach, terms);
  const [best] = guesses
    // A file's words are for its buyers.
    .map((guess, at) => ({
      ...guess,
      found: candidates.filter((one) => hasTerm(anywhere({ ...one, inFiles: 0 }), at)),
    }))
    .filter(({ found }) => found.length > 0)
    .sort(
      (a, b) => a.cost - b.cost || b.found.length - a.found.length || a.words.join().length - b.words.join().length,
    );
  if (!best) return undefined;

  const texts = await readTexts(reach, best.found.slice(0, 3), language);
  const sample = texts.flatMap(({ names, description }) => [...names, description]).join(' ');
  const written = writtenWords(sample);
  const asWritten = (word: string): string => {
    const place = written.find((one) => one.word === word);
    return place ? sample.slice(place.start, place.end).toLowerCase() : word;
  };
  return best.words.map(asWritten).join(' ');
}

/** The text with its unknown words replaced, if any of them can be. */
export async function correctSpelling(speller: Speller, text: string, unknown: string[]): Promise<string | undefined> {
  const tried = [...new Set(unknown)].slice(0, MOST_WORDS_CORRECTED);
  const corrections = await Promise.all(tried.map((word) => correctWord(speller, word)));
  const corrected = writtenWords(text).reduceRight((sofar, { word, start, end }) => {
    const correction = corrections[tried.indexOf(word)];
    return correction ? sofar.slice(0, start) + correction + sofar.slice(end) : sofar;
  }, text);
  return corrected === text ? undefined : corrected;
}
