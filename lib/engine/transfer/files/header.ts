import { parseNumber } from './numbers';
import type { Row } from './table';

export type HeaderTest = (cells: string[]) => boolean;

/** A title and notes may stand above the header, so this many rows are searched, blank ones aside. */
export const TOP_ROWS = 30;

/** One way to read a file: a sheet of a workbook, or a text under one delimiter. */
interface Reading {
  top: Row[];
}

export interface Start {
  header: Row;
  /** The number from which rows are data. */
  firstRow: number;
}

/** The first reading with a header that we know, and rows below it if any has. Else the one most like a table. */
export function findHeader<Each extends Reading>(readings: Each[], isKnown: HeaderTest): (Each & Start) | undefined {
  const known = readings.flatMap((reading) => {
    const header = reading.top.find(({ cells, isDamaged }) => !isDamaged && isKnown(cells));
    return header ? [{ ...reading, header, firstRow: header.number + 1 }] : [];
  });
  if (known.length > 0) return known.find(({ top, header }) => top.at(-1) !== header) ?? known[0];

  const [likeliest] = readings.toSorted((a, b) => regularity(b) - regularity(a));
  const start = likeliest && likelyStart(likeliest.top.filter(({ isDamaged }) => !isDamaged));
  return start && { ...likeliest, ...start };
}

const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length;
const dataIn = (row: Row | undefined): number =>
  row?.cells.filter((cell) => parseNumber(cell)?.unit.match(/^\P{L}*$/u) || /^\S+@\S+$/.test(cell.slice(0, 255)))
    .length ?? 0;

/** The most rows that are equally wide, and of those the widest. */
function regularity({ top }: Reading): number {
  const widths = top.flatMap(({ cells, isDamaged }) => (cells.length > 1 && !isDamaged ? cells.length : []));
  return Math.max(0, ...widths.map((width) => widths.filter((each) => each === width).length - 1 / width));
}

/** A header is as full as the usual row. If it holds numbers like the next, it is the first row of a file without one. */
function likelyStart(top: Row[]): Start | undefined {
  const counts = top.map(filledIn).sort((a, b) => a - b);
  const usual = counts[Math.floor(counts.length / 2)] ?? 0;
  // A header may leave a column or two without a name.
  const at = top.findIndex((row) => filledIn(row) >= Math.max(2, usual * 0.7));
  const first = top[at];
  if (!first || usual < 2) return undefined;
  if (dataIn(first) === 0 || dataIn(first) < dataIn(top[at + 1])) return { header: first, firstRow: first.number + 1 };
  // Rows above that hold numbers too are data with blank cells, and no title.
  const { number } = top.find((row) => filledIn(row) > 1 && dataIn(row) > 0) ?? first;
  const width = Math.max(...top.map(({ cells }) => cells.length));
  return { header: { number, cells: Array(width).fill('') }, firstRow: number };
}
