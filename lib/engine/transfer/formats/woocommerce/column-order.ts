import { type FixedColumn, fixedNames } from './column-names';

export interface FileColumn {
  header: string;
  /** Its first different values. */
  values: string[];
  /** What its header says it is, where we know the word. */
  named: FixedColumn | undefined;
}

const order = Object.keys(fixedNames) as FixedColumn[];
/** Older versions lack these, so a column is taken for one only where nothing else explains it. */
const laterAdditions: FixedColumn[] = ['barcode', 'reorderLevel'];

const FLAG = /^(0|1|true|false|yes|no)$/i;
const WHOLE = /^'?-?\d+$/;
const NUMBER = /^\D{0,4}\d[\d.,\s]*\D{0,4}$/;
const DATE = /^\d{1,4}[-/.]\d\d?[-/.]\d/;
const WORDS = /\p{L}/u;
const FILE = /^https?:|\.\w{2,5}$/i;
export const TYPE_WORDS = /\b(simple|variable|variation|grouped|external)\b/i;

/** What a column's cells look like. None of this is translated. */
const contents: Partial<Record<FixedColumn, RegExp>> = {
  id: /^\d+$/,
  type: TYPE_WORDS,
  barcode: /^'?[\d-]{8,}$/,
  name: WORDS,
  published: /^('?-?[012]|true|false|yes|no)$/i,
  featured: FLAG,
  visibility: /^(visible|catalog|search|hidden)$/i,
  shortDescription: WORDS,
  description: WORDS,
  saleStarts: DATE,
  saleEnds: DATE,
  taxStatus: /^(taxable|shipping|none)$/i,
  taxClass: /^(?=.*\p{L})[\p{L}\d% _-]+$/u,
  inStock: /^(0|1|true|false|yes|no|backorder)$/i,
  stock: /^('?-?\d+|parent)$/i,
  reorderLevel: WHOLE,
  backorders: /^(0|1|true|false|yes|no|notify)$/i,
  soldIndividually: FLAG,
  weight: NUMBER,
  length: NUMBER,
  width: NUMBER,
  height: NUMBER,
  reviews: FLAG,
  purchaseNote: WORDS,
  special: NUMBER,
  price: NUMBER,
  category: WORDS,
  shippingClass: WORDS,
  image: FILE,
  downloadLimit: WHOLE,
  downloadDays: WHOLE,
  externalUrl: /^https?:/i,
  buttonText: WORDS,
  position: WHOLE,
};

export const measures: FixedColumn[] = ['weight', 'length', 'width', 'height'];

const mostly = (values: string[], pattern: RegExp): boolean =>
  2 * values.filter((value) => pattern.test(value)).length >= values.length;

export const holdsFlags = ({ values }: FileColumn): boolean => values.every((value) => FLAG.test(value));
export const holdsFiles = ({ values }: FileColumn): boolean => values.length > 0 && mostly(values, FILE);

/** How well a column fits a place in the order. 0 is not at all. */
function scoreOf({ header, values, named }: FileColumn, place: FixedColumn, taken: Set<unknown>): number {
  if (named) return named === place ? 100 : 0;
  if (taken.has(place) || (measures.includes(place) && !/\([^()]+\)/.test(header.normalize('NFKC')))) return 0;
  if (!mostly(values, contents[place] ?? /^/)) return 0;
  return laterAdditions.includes(place) ? 1 : 2;
}

/**
 * An export keeps the order of its columns, though any may be left out and plugins add their own. Gives each column
 * what it is in the best of all the readings that keep that order: several answers mean that it could be any of them,
 * and undefined that it may be none.
 */
export function readingsByOrder(columns: FileColumn[]): (FixedColumn | undefined)[][] {
  const taken = new Set(columns.map(({ named }) => named));
  const scores = columns.map((column) => order.map((place) => scoreOf(column, place, taken)));
  const before = bestScores(scores);
  const after = bestScores(scores.map((row) => row.toReversed()).reverse());
  const around = (column: number, from: number, to: number): number =>
    (before[column]?.[from] ?? 0) + (after[columns.length - column - 1]?.[order.length - to] ?? 0);
  const best = before.at(-1)?.at(-1);

  return scores.map((row, column) => {
    const places = order.filter((_place, at) => row[at] && around(column, at, at + 1) + row[at] === best);
    const mayBeNone = [...order.keys(), order.length].some((at) => around(column, at, at) === best);
    return mayBeNone ? [...places, undefined] : places;
  });
}

/** For each count of columns and of places from the start, the most that they can score. */
function bestScores(scores: number[][]): number[][] {
  const table = [Array<number>(order.length + 1).fill(0)];
  for (const row of scores) {
    const above = table.at(-1) ?? [];
    const next = [0];
    for (const [at, score] of row.entries())
      next.push(Math.max(next[at] ?? 0, above[at + 1] ?? 0, (above[at] ?? 0) + score));
    table.push(next);
  }
  return table;
}
