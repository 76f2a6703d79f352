import { batchesOf, type Progress } from '@/lib/engine/transfer/progress';
import { blankProfile, type ColumnProfile, learnFrom } from './profiles';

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
  header: Row;
  rows: Row[];
  /** How many rows it has. */
  size: number;
  /** One for each of the header's cells. */
  profiles: ColumnProfile[];
  delimiter: string;
  batches(progress?: Progress): AsyncIterable<Row[]>;
  /**
   * Gathers the rows of each key, wherever they stand, in the order of their first rows. `keyOf` sees each row once,
   * in order, and a row without a key is left out. The answer can be read any number of times.
   */
  groupBy(keyOf: (row: Row) => string | undefined): Promise<(progress?: Progress) => AsyncIterable<RowGroup[]>>;
}

export function tableOf(header: Row, rows: Row[], delimiter: string): Table {
  const profiles = header.cells.map(blankProfile);
  for (const row of rows) learnFrom(row, profiles);
  return {
    header,
    rows,
    size: rows.length,
    profiles,
    delimiter,
    batches: (progress) => batchesOf(rows, progress),
    async groupBy(keyOf) {
      const groups = new Map<string, RowGroup>();
      for (const row of rows) {
        const key = keyOf(row);
        if (key !== undefined && !groups.get(key)?.rows.push(row)) groups.set(key, { key, rows: [row] });
      }
      return (progress) => batchesOf([...groups.values()], progress);
    },
  };
}

/** `Body (HTML)` and ` body_html ` name the same column. */
export function headerKey(header: string): string {
  return header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
