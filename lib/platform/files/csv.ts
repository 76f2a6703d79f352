import { stringify } from 'csv-stringify/sync';
import type { FileDownload } from './download';

/** A decimal that a spreadsheet should take as a number. Its minus is not escaped, as one in text is. */
export interface Figure {
  value: string;
  escape_formulas: false;
}

export type Cell = string | number | null | Figure;

export const figure = (decimal: string): Figure => ({ value: decimal, escape_formulas: false });

/** Every CSV is written here, so that text which looks like a formula stays text. The first row is the headings. */
export function csvFile(name: string, rows: Cell[][]): FileDownload {
  const csv = stringify(rows, {
    bom: true,
    escape_formulas: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n;]/,
    cast: { object: (cell) => cell as { value: string }, number: (cell) => figure(String(cell)) },
  });
  return { filename: `${name}.csv`, type: 'text/csv; charset=utf-8', content: Buffer.from(csv) };
}
