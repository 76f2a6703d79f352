import type { Row } from '@/lib/engine/transfer/files/table';
import type { IdentifyingColumn, IdentifyingSheet } from './columns';

export interface Options {
  /** Undefined where the rows say nothing of options. */
  names: string[] | undefined;
  valuesIn(row: Row): string[];
}

const SLOTS = [1, 2, 3] as const;
export const valueColumns = SLOTS.map((slot) => `optionValue${slot}` as const);

export function readOptions(sheet: IdentifyingSheet, rows: Row[]): Options {
  const options = SLOTS.flatMap((slot) => readOption(sheet, rows, slot) ?? []);
  const isSpokenOf = rows.some((row) => valueColumns.some((column) => sheet.raw(row, column)));
  return {
    names: isSpokenOf ? options.map(({ name }) => name) : undefined,
    valuesIn: (row) =>
      options.map(
        ({ name, column }) => sheet.text(row, column) ?? sheet.reject(row, column, 'noOptionValue', { name }) ?? '',
      ),
  };
}

function readOption(
  sheet: IdentifyingSheet,
  rows: Row[],
  slot: (typeof SLOTS)[number],
): { name: string; column: IdentifyingColumn } | undefined {
  const [nameColumn, column] = [`optionName${slot}`, `optionValue${slot}`] as const;
  const valued = rows.filter((row) => sheet.raw(row, column));
  const [first] = valued;
  if (!first) return undefined;

  const named = rows.filter((row) => sheet.raw(row, nameColumn));
  const name = named[0] && sheet.text(named[0], nameColumn);
  const says = (row: Row, at: IdentifyingColumn, text: string): boolean =>
    sheet.raw(row, at)?.replace(/\s+/g, ' ').toLowerCase() === text.toLowerCase();
  // Shopify's ways of saying that a product has no options.
  const placeholders = name?.toLowerCase() === 'title' ? ['Default Title', 'Default'] : ['Default Title'];
  if (placeholders.some((text) => valued.every((row) => says(row, column, text)))) return undefined;
  if (!name) return sheet.reject(first, column, 'unnamedOption', { other: sheet.nameOf(nameColumn) });
  const rival = named.find((row) => !says(row, nameColumn, name));
  if (rival) sheet.reject(rival, nameColumn, 'optionRenamed', { name });
  return { name, column };
}
