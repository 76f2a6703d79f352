import type { Progress } from '@/lib/engine/transfer/progress';
import type { ColumnProfile } from './profiles';

export interface Row {
  /** As a spreadsheet numbers it: a cell with line breaks is one row, and a blank line is one too. */
  number: number;
  cells: string[];
  /** The cells that a workbook holds as numbers, which are written with a point: by place, the decimals that it shows. */
  figures?: Record<number, number>;
  /** Its error has been reported, and its cells may have slipped. It is given so that all of its product is left out. */
  isDamaged?: boolean;
}

export interface RowGroup {
  key: string;
  rows: [Row, ...Row[]];
}

/** Its rows, without the blank ones, can be read any number of times, and are never all in memory. */
export interface Table {
  /** Its cells are blank when the file has no header. */
  header: Row;
  /** How many rows it has. */
  size: number;
  /** One for each of the header's cells. */
  profiles: ColumnProfile[];
  /** Null for a workbook. */
  delimiter: string | null;
  batches(progress?: Progress): AsyncIterable<Row[]>;
  /**
   * Gathers the rows of each key, wherever they stand, in the order of their first rows. `keyOf` sees each row once,
   * in order, and a row without a key is left out. The answer can be read any number of times.
   */
  groupBy(keyOf: (row: Row) => string | undefined): Promise<(progress?: Progress) => AsyncIterable<RowGroup[]>>;
}

/** `Body (HTML)` and ` body_html ` name the same column. */
export function headerKey(header: string): string {
  return header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
