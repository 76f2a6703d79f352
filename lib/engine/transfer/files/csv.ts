import { pipeline } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAtOnce } from 'csv-parse/sync';
import { type Findings, Refusal } from '@/lib/engine/transfer/findings';
import { importLimits } from '@/lib/engine/transfer/limits';
import type { Progress } from '@/lib/engine/transfer/progress';
import { type Row, type Table, tableOf } from './table';

type HeaderTest = (cells: string[]) => boolean;

const DELIMITERS = [',', ';', '\t', '|'];
const CHUNK_BYTES = 256 * 1024;
/** A title and notes may stand above the header. */
const HEADER_WITHIN = { rows: 30, characters: 64 * 1024 };
const lenient: Options = { record_delimiter: '\n', trim: true, relax_column_count: true, skip_empty_lines: true };

/** The delimiter is the one under which an early row is a header that we know. */
export async function readCsv(
  file: string,
  isHeader: HeaderTest,
  findings: Findings,
  progress: Progress,
): Promise<Table> {
  // A spreadsheet obeys this line and hides it, so it has no row number.
  const [hint = '', declared] = /^"?sep=(.)"?[,;\t ]*\n/i.exec(file) ?? [];
  const text = file.slice(hint.length);
  const candidates = declared && declared !== '"' ? [declared, ...DELIMITERS] : DELIMITERS;
  const delimiter = candidates.find((candidate) => firstRows(text, candidate).some(isHeader));
  if (!delimiter) throw new Refusal('noHeader');

  const all = await readRows(Buffer.from(text), delimiter, progress);
  const headerAt = all.findIndex(({ cells }) => isHeader(cells));
  const header = all[headerAt];
  if (!header) throw new Refusal('noHeader');
  const rows = all.slice(headerAt + 1);
  if (rows.length === 0) throw new Refusal('noRows', {}, header.number);
  if (!text.endsWith('\n')) refuseShortLastRow(header, rows);
  return tableOf(
    header,
    rows.filter((row) => isSound(row, header, findings)),
    delimiter,
  );
}

function firstRows(text: string, delimiter: string): string[][] {
  return parseAtOnce(text.slice(0, HEADER_WITHIN.characters), {
    ...lenient,
    delimiter,
    relax_quotes: true,
    skip_records_with_error: true,
    to: HEADER_WITHIN.rows,
  });
}

async function readRows(bytes: Buffer, delimiter: string, progress: Progress, relaxQuotes = false): Promise<Row[]> {
  const rows: Row[] = [];
  const parser = parse({
    ...lenient,
    delimiter,
    relax_quotes: relaxQuotes,
    on_record(cells, info) {
      const number = info.records + info.empty_lines;
      if (number > importLimits.rows) throw new Refusal('tooManyRows', { maximum: importLimits.rows }, number);
      if (cells.length > importLimits.columns) {
        throw new Refusal('tooManyColumns', { maximum: importLimits.columns }, number);
      }
      // Forgiving a quote that was never closed would swallow the rows after it.
      if (relaxQuotes && cells.some((cell) => cell.startsWith('"') && cell.includes('\n'))) {
        throw new Refusal('strayQuote', {}, number);
      }
      const trimmed = cells.map((cell) => cell.trim());
      if (trimmed.some(Boolean)) rows.push({ number, cells: trimmed });
      return null;
    },
  });
  const currentRow = (): number => parser.info.records + parser.info.empty_lines + 1;

  async function* chunks(): AsyncGenerator<Buffer> {
    let last = { row: 0, start: 0 };
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const row = currentRow();
      if (row > importLimits.rows + 1) throw new Refusal('tooManyRows', { maximum: importLimits.rows }, row);
      if (row !== last.row) last = { row, start };
      if (start - last.start > importLimits.rowMegabytes * 1024 * 1024) {
        throw new Refusal('rowTooLong', { megabytes: importLimits.rowMegabytes }, row);
      }
      yield bytes.subarray(start, start + CHUNK_BYTES);
      await progress(start / bytes.length);
    }
  }

  try {
    await pipeline(chunks, parser.resume());
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // An inch mark in an unquoted cell, as in `12" pan`, can mean only itself.
    if (error.code === 'INVALID_OPENING_QUOTE' && !relaxQuotes) return readRows(bytes, delimiter, progress, true);
    throw new Refusal(error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'openQuote' : 'strayQuote', {}, currentRow());
  }
}

/** Rows may leave out their last cells, but when only the unfinished last line does, the file was cut off. */
function refuseShortLastRow(header: Row, rows: Row[]): void {
  const short = rows.find(({ cells }) => cells.length < header.cells.length);
  if (short && short === rows.at(-1) && rows.length > 1) throw new Refusal('cutOff', {}, short.number);
}

function isSound({ number, cells }: Row, header: Row, findings: Findings): boolean {
  const width = header.cells.length;
  const withNul = cells.findIndex((cell) => cell.includes('\0'));
  if (withNul >= 0) {
    findings.error(number, 'nul', { column: header.cells[withNul] ?? '' });
    return false;
  }
  if (cells.slice(width).some(Boolean)) {
    findings.error(number, 'extraCells', { cells: cells.length, columns: width });
    return false;
  }
  if (cells.length > width) findings.warnOnce(number, 'extraBlankCells');
  return true;
}
