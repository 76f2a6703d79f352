import type { Findings } from '@/lib/engine/transfer/findings';
import { batchesOf, type Progress } from '@/lib/engine/transfer/progress';

export interface Row {
  /** As a spreadsheet numbers it: a cell with line breaks is one row, and a blank line is one too. */
  number: number;
  cells: string[];
}

export interface RowGroup {
  key: string;
  rows: [Row, ...Row[]];
}

/** What one pass over the file has learnt of a column. */
export interface ColumnProfile {
  /** Its first different values, at most 50. None when it is blank throughout. */
  values: string[];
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
  return {
    header,
    rows,
    size: rows.length,
    profiles: header.cells.map((_name, place) => ({
      values: [...new Set(rows.flatMap(({ cells }) => cells[place] || []))].slice(0, 50),
    })),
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

/** Finds where each of a format's columns is, by any of its names, and reports the others that hold data. */
export function locateColumns<Column extends string>(
  { header, rows, profiles }: Table,
  names: Record<Column, string[]>,
  findings: Findings,
): Map<Column, number> {
  const columns = Object.keys(names) as Column[];
  const byKey = new Map(columns.flatMap((column) => names[column].map((name) => [headerKey(name), column] as const)));
  const holdsData = (place: number): boolean => rows.some(({ cells }) => cells[place]);
  const places = new Map<Column, number>();
  const unused: string[] = [];

  header.cells.forEach((name, place) => {
    const column = byKey.get(headerKey(name));
    const earlier = column && places.get(column);
    if (!column) {
      if (holdsData(place)) unused.push(name || columnLetters(place));
    } else if (earlier === undefined || !holdsData(earlier)) {
      places.set(column, place);
    } else if (rows.some(({ cells }) => cells[place] && cells[place] !== cells[earlier])) {
      findings.refuse(header.number, 'repeatedColumn', { column: name, other: header.cells[earlier] ?? '' });
    }
  });
  findings.leaveUnused(header.number, unused);
  const used = new Map([...places].map(([column, place]) => [place, column]));
  findings.takeColumns(
    header.cells.map((name, place) => ({
      column: name || columnLetters(place),
      field: used.get(place) ?? null,
      examples: profiles[place]?.values.slice(0, 3) ?? [],
    })),
  );
  return places;
}

function columnLetters(place: number): string {
  const last = String.fromCharCode(65 + (place % 26));
  return place < 26 ? last : columnLetters(Math.floor(place / 26) - 1) + last;
}
