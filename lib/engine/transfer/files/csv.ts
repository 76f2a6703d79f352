import { type Findings, Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { importLimits } from '@/lib/engine/transfer/limits';
import type { Progress } from '@/lib/engine/transfer/progress';
import { buildTable } from './build-table';
import { RowSplitter } from './csv-rows';
import { findHeader, type HeaderTest, type Start, TOP_ROWS } from './header';
import type { Row, Table } from './table';
import { START_LENGTH, type TextFile } from './text-file';

const DELIMITERS = [',', ';', '\t', '|'];
/** What a web server appends to an export that fails halfway. */
const ERROR_PAGE = /^(<!doctype html|<html[\s>]|(<b>|PHP )?Fatal error(<\/b>)?: |<b>(Warning|Notice)<\/b>: )/i;

/** The delimiter is the one under which an early row is a header that we know, or else the rows are most alike. */
export async function readCsv(file: TextFile, isKnown: HeaderTest, run: ImportRun, progress: Progress): Promise<Table> {
  // A spreadsheet obeys this line and hides it, so it has no row number.
  const [, declared] = /^"?sep=([^"\r\n])"?[,;\t ]*[\r\n]/i.exec(file.start) ?? [];
  const splitterOf = (delimiter: string): RowSplitter => new RowSplitter(delimiter, declared ? 0 : 1);
  const start = file.start.length < START_LENGTH ? `${file.start}\n` : file.start;
  const readings = [...(declared ?? ''), ...DELIMITERS].map((delimiter) => {
    const rows = splitterOf(delimiter).push(start);
    return { delimiter, top: rows.filter(({ number }) => number > 0).slice(0, TOP_ROWS) };
  });
  const found = findHeader(readings, isKnown);
  if (!found) throw new Refusal('noHeader');
  checkWidth(found.header);
  return buildTable(found, rowsOf(file.chunks(progress), splitterOf(found.delimiter), found, run.findings), run);
}

async function* rowsOf(
  chunks: AsyncIterable<string>,
  splitter: RowSplitter,
  { header, firstRow, delimiter }: Start & { delimiter: string },
  findings: Findings,
): AsyncIterable<Row[]> {
  let shortest = Number.POSITIVE_INFINITY;
  function checked(rows: Row[]): Row[] {
    const below = rows.filter((row) => row.number >= firstRow && !isCodeFence(row));
    for (const row of below) {
      checkShape(row, header.cells.length, delimiter, findings);
      shortest = Math.min(shortest, header.cells.length, row.cells.length);
    }
    return below;
  }

  for await (const chunk of chunks) yield checked(splitter.push(chunk));
  const { last, isFinished } = splitter.end();
  if (!last || isCodeFence(last)) return;
  // Rows may leave out their last cells, but when the unfinished last line is shorter than any, the file was cut off.
  const isCutOff = !isFinished && Number.isFinite(shortest) && last.cells.length < shortest;
  const rows = checked([last]);
  if (isCutOff) throw new Refusal('cutOff', {}, last.number);
  yield rows;
}

/** It comes along when a table is copied from a chat. */
const isCodeFence = ({ cells }: Row): boolean => cells.length === 1 && cells[0] === '```';

function checkWidth({ number, cells }: Row): void {
  const maximum = importLimits.columns;
  if (cells.length > maximum) throw new Refusal('tooManyColumns', { maximum }, number);
}

function checkShape(row: Row, width: number, delimiter: string, findings: Findings): void {
  const { number, cells } = row;
  const [first = ''] = cells;
  checkWidth(row);
  if (cells.length < width && ERROR_PAGE.test(first)) throw new Refusal('errorPage', {}, number);
  // There is no telling where such a row ends, so it cannot be skipped.
  if (row.isDamaged) throw new Refusal('strayQuote', {}, number);
  if (cells.length === 1 && width > 2 && first.split(delimiter, width).length === width) {
    // So a spreadsheet saves a file that it has opened with the wrong delimiter.
    row.isDamaged = true;
    // Its cells still say which product is not whole without it.
    row.cells = first.split(delimiter, importLimits.columns).map((cell) => cell.trim());
    findings.error(number, 'rowInOneCell');
  } else if (cells.length > width && cells.slice(width).some(Boolean)) {
    row.isDamaged = true;
    findings.error(number, 'extraCells', { cells: cells.length, columns: width });
  } else if (cells.length > width) {
    findings.warnOnce(number, 'extraBlankCells');
  }
}
