import { stringify } from 'csv-stringify/sync';
import type { Cell, StreamedTable } from './cells';
import type { FileDownload } from './download';
import { guardCode, guardText } from './text-guard';

const BYTE_ORDER_MARK = '\ufeff';
/** Its quote is never closed, so that no program takes what came before it for a whole file. */
const BROKEN_OFF = '"ERROR: this file is incomplete';

function written(cell: Cell): string {
  if (typeof cell === 'string') return guardText(cell);
  if (cell === null || typeof cell === 'number') return String(cell ?? '');
  return cell.kind === 'code' ? guardCode(cell.value) : cell.value;
}

/** Every CSV is written here, so that text which looks like a formula stays text. */
function csvLines(rows: Cell[][]): string {
  return stringify(
    rows.map((row) => row.map(written)),
    // A spreadsheet may be set to divide cells at any of these.
    { record_delimiter: 'windows', quoted_match: /[\r\n\t;]/ },
  );
}

/** The first row is the headings. */
export function csvFile(name: string, rows: Cell[][]): FileDownload {
  const content = Buffer.from(BYTE_ORDER_MARK + csvLines(rows));
  return { filename: `${name}.csv`, type: 'text/csv; charset=utf-8', content };
}

export async function* csvOf({ headings, pages }: StreamedTable): AsyncIterable<Uint8Array> {
  yield Buffer.from(BYTE_ORDER_MARK + csvLines([headings.map(({ name }) => name)]));
  try {
    for await (const rows of pages) if (rows.length > 0) yield Buffer.from(csvLines(rows));
  } catch (error) {
    // The connection is cut as well, but a proxy may pass that on as an ordinary end.
    yield Buffer.from(BROKEN_OFF);
    throw error;
  }
}
