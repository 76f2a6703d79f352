import type { Findings } from '@/lib/engine/transfer/findings';
import { BLANKED, isSecretColumn } from '@/lib/engine/transfer/secrets';
import { columnLetters } from '@/lib/platform/files/xlsx';
import { headerKey, type Table } from './table';

/** Where each column is. One that the header names more than once has several places. */
export type Places<Column> = Map<Column, number[]>;

const holdsData = ({ profiles }: Table, place: number): boolean => !!profiles[place]?.values.length;

export const holdsSecrets = ({ header, profiles }: Table, place: number): boolean =>
  isSecretColumn(header.cells[place] ?? '', profiles[place]?.values ?? []);

/** Finds a format's columns by any of their names. A blank one gives way to a namesake that holds data. */
export function placesByName<Column extends string>(table: Table, names: Record<Column, string[]>): Places<Column> {
  const columns = Object.keys(names) as Column[];
  const byKey = new Map(columns.flatMap((column) => names[column].map((name) => [headerKey(name), column] as const)));
  const places: Places<Column> = new Map();
  table.header.cells.forEach((name, place) => {
    const column = byKey.get(headerKey(name));
    if (!column) return;
    const earlier = places.get(column)?.filter((each) => holdsData(table, each)) ?? [];
    if (earlier.length === 0 || holdsData(table, place)) places.set(column, [...earlier, place]);
  });
  return places;
}

/** Says what each column was taken for, and names the others that hold data. */
export function reportColumns(table: Table, places: Places<string>, findings: Findings): void {
  const fields = new Map([...places].flatMap(([field, all]) => all.map((place) => [place, field] as const)));
  const columns = table.header.cells.map((_name, place) => ({
    column: columnName(table.header.cells, place),
    field: fields.get(place) ?? null,
    examples:
      !fields.has(place) && holdsSecrets(table, place) ? [BLANKED] : (table.profiles[place]?.values.slice(0, 3) ?? []),
  }));
  const unused = columns.filter(({ field, examples }) => !field && examples.length > 0).map(({ column }) => column);
  findings.leaveUnused(table.header.number, unused);
  findings.takeColumns(columns);
}

/** One without a header goes by its letters. */
export const columnName = (header: string[], place: number): string => header[place] || columnLetters(place);
