import type { Findings } from '@/lib/engine/transfer/findings';

export interface Row {
  /** As a spreadsheet numbers it: a cell with line breaks is one row, and a blank line is one too. */
  number: number;
  cells: string[];
}

export interface Table {
  header: Row;
  /** Without the blank ones. */
  rows: Row[];
  delimiter: string;
}

/** `Body (HTML)` and ` body_html ` name the same column. */
export function headerKey(header: string): string {
  return header.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Finds where each of a format's columns is, by any of its names, and reports the others that hold data. */
export function locateColumns<Column extends string>(
  { header, rows }: Table,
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
      findings.error(header.number, 'repeatedColumn', { column: name, other: header.cells[earlier] ?? '' });
    }
  });
  findings.leaveUnused(header.number, unused);
  return places;
}

function columnLetters(place: number): string {
  const last = String.fromCharCode(65 + (place % 26));
  return place < 26 ? last : columnLetters(Math.floor(place / 26) - 1) + last;
}
