interface Typed<Kind> {
  kind: Kind;
  value: string;
}

export type Figure = Typed<'figure'>;

/** What a spreadsheet's cell is to hold. A string is text, whatever it looks like. */
export type Cell = string | number | null | Figure | Typed<'code'> | Typed<'time'>;

/** The most characters that a spreadsheet keeps in one cell. */
export const LONGEST_CELL = 32_767;

/** A decimal such as `-12.50`, which is written digit for digit, and shown with as many decimals. */
export const figure = (decimal: string): Figure => ({ kind: 'figure', value: decimal });

/** A SKU, a postcode or the like: text that a spreadsheet might take for a number or a date. */
export const code = (text: string | null | undefined): Cell => (text ? { kind: 'code', value: text } : null);

/** As a clock on the wall shows it: `2030-05-01 18:00:00`, or a day alone. */
export const time = (wallClock: string | null): Cell => (wallClock ? { kind: 'time', value: wallClock } : null);

export const textOf = (cell: Cell): string => (typeof cell === 'object' ? (cell?.value ?? '') : String(cell));

export interface Heading {
  name: string;
  /** In characters. */
  width?: number;
}

/** A table that is too large to hold. Its rows are asked for only as fast as they are written. */
export interface StreamedTable {
  title: string;
  headings: Heading[];
  pages: AsyncIterable<Cell[][]>;
}
