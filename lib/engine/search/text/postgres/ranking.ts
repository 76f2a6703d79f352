// BM25F over a product's fields, with three rules of thumb for how products are named. docs/search.md gives the reasons.

import { finderOf, type Occurrence, type Query } from '@/lib/engine/search/text/query';
import { wordsOf } from '@/lib/engine/search/text/words';
import type { Candidate, ProductText } from './read-index';

/** BM25's k1 and b. */
const SATURATION = 2;
const LENGTH_EFFECT = 0.5;
/** What an occurrence counts, where a plain one in the description counts 1. */
const COUNTS = { inName: 2, inFile: 0.25, loosely: 0.25, afterLink: 0.5 };
/** What a score gains if the query's words stand together, and again if its noun is the product's. */
const BONUS = 0.25;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
const dilution = (length: number, usual: number): number => 1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / (usual || 1);

export const hasTerm = (bits: number, term: number): boolean => ((bits >> (2 * term)) & 3) > 0;
const hasWholeTerm = (bits: number, term: number): boolean => ((bits >> (2 * term)) & 1) > 0;
export const anywhere = ({ inName, inDescription, inLabels, inFiles }: Candidate): number =>
  inName | inDescription | inLabels | inFiles;

const countIn = (bits: number, term: number): number =>
  hasWholeTerm(bits, term) ? 1 : Number(hasTerm(bits, term)) * COUNTS.loosely;

/** Each term's share of a score: the rarer, the larger. */
export function weighTerms(frequencies: number[], products: number): number[] {
  const rarities = frequencies.map((found) =>
    found > 0 ? Math.log(1 + (Math.max(products - found, 0) + 0.5) / (found + 0.5)) : 0,
  );
  const total = rarities.reduce((sum, rarity) => sum + rarity, 0);
  return rarities.map((rarity) => rarity / total);
}

/** The share of the query's weight that the product has. */
export const coverageOf = (candidate: Candidate, weights: number[]): number =>
  weights.reduce((sum, weight, term) => sum + (hasTerm(anywhere(candidate), term) ? weight : 0), 0);

/** Below 1. `inText` counts a term's occurrences in the name and the description. */
function bm25(candidate: Candidate, weights: number[], inText: (term: number) => number): number {
  let score = 0;
  for (const [term, weight] of weights.entries()) {
    if (!hasTerm(anywhere(candidate), term)) continue;
    const count = inText(term) + countIn(candidate.inLabels, term) + COUNTS.inFile * countIn(candidate.inFiles, term);
    score += (weight * count) / (count + SATURATION);
  }
  return score * coverageOf(candidate, weights);
}

/** From the index alone, to choose those whose text is worth reading. */
export function roughScores(candidates: Candidate[], weights: number[]): number[] {
  const usualSize = mean(candidates.map(({ nameSize }) => nameSize).filter(Boolean));
  return candidates.map((candidate) => {
    const perName = COUNTS.inName / dilution(candidate.nameSize, usualSize);
    return bm25(
      candidate,
      weights,
      (term) => perName * countIn(candidate.inName, term) + countIn(candidate.inDescription, term),
    );
  });
}

interface Field {
  length: number;
  /** Where "for" or "with" begins to speak of other things. */
  ownLength: number;
  /** By term. */
  occurrences: Occurrence[][];
}

/** Below 2. */
export function closeScores(query: Query, candidates: Candidate[], texts: ProductText[], weights: number[]): number[] {
  const finders = query.terms.map(finderOf);
  const fieldOf = (text: string): Field => {
    const words = wordsOf(text);
    const link = words.findIndex((word, at) => at > 0 && query.grammar.isLink(word));
    return {
      length: words.length,
      ownLength: link < 0 ? words.length : link,
      occurrences: finders.map((find) => find(words)),
    };
  };
  const products = texts.map(({ names, model, description }) => ({
    names: names.map(fieldOf),
    model: fieldOf(model),
    description: fieldOf(description),
  }));
  const usualName = mean(products.flatMap(({ names }) => names.map(({ length }) => length)));
  const usualDescription = mean(products.map(({ description }) => description.length));

  const count = ({ occurrences, ownLength }: Field, term: number): number =>
    (occurrences[term] ?? []).reduce(
      (sum, { start, isLoose }) =>
        sum + (isLoose ? COUNTS.loosely : 1) * (start > ownLength && !query.hasLink ? COUNTS.afterLink : 1),
      0,
    );

  return candidates.map((candidate, at) => {
    const product = products[at];
    if (!product) return 0;
    const { names, model, description } = product;
    const score = bm25(candidate, weights, (term) => {
      const inName = Math.max(
        count(model, term),
        ...names.map((name) => count(name, term) / dilution(name.length, usualName)),
      );
      const inDescription = count(description, term) / dilution(description.length, usualDescription);
      // The index also knows of other languages, and of the part of a description that was not read.
      const unread = COUNTS.inFile * countIn(candidate.inName | candidate.inDescription, term);
      return COUNTS.inName * inName + inDescription || unread;
    });
    const fields = [...names, model, description];
    const isTheThing = fields.some((field) => namesTheThing(query, field));
    return score * (1 + BONUS * Math.max(...fields.map(shareInSequence))) * (1 + BONUS * Number(isTheThing));
  });
}

/** Of the query's pairs of neighbouring words, the share that are neighbours here too. */
function shareInSequence({ occurrences }: Field): number {
  const follows = (first: Occurrence, second: Occurrence): boolean =>
    second.start === first.end || second.start === first.start;
  return mean(
    occurrences
      .slice(1)
      .map((seconds, at) => Number(seconds.some((second) => occurrences[at]?.some((first) => follows(first, second))))),
  );
}

/** A "desk lamp" is a lamp. A "lamp shade" and a "bulb for lamps" are not. */
function namesTheThing({ head, grammar }: Query, { occurrences, ownLength }: Field): boolean {
  const heads = occurrences[head] ?? [];
  return heads.some(({ start, end, isLoose }) => !isLoose && (grammar.isHeadFirst ? start === 0 : end === ownLength));
}
