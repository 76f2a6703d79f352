import { buildTable } from '@/lib/engine/transfer/files/build-table';
import { findHeader, type HeaderTest, TOP_ROWS } from '@/lib/engine/transfer/files/header';
import type { Row, Table } from '@/lib/engine/transfer/files/table';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import type { Zip, ZipEntry } from '@/lib/platform/files/zip';
import { detached } from '@/lib/platform/text/detached';
import { refuseLongSheet } from './count-rows';
import { readNumberFormats } from './number-formats';
import { partsOf, type SheetPart } from './parts';
import { type Lookups, rowsOf } from './rows';
import { readSharedStrings } from './strings';

/** Enough of a cell to judge it, so that the tops of many sheets stay small. */
const TOP_CELL_LENGTH = 500;
const SEARCHED_SHEETS = 20;

/** Reads the first visible sheet with a header that we know, and names the others that hold anything. */
export async function readWorkbook(zip: Zip, isKnown: HeaderTest, run: ImportRun, progress: Progress): Promise<Table> {
  const parts = await partsOf(zip);
  const lookups = {
    strings: await readSharedStrings(parts.strings),
    writeNumber: await readNumberFormats(parts.styles, parts.startsIn1904),
  };
  const filled: SheetPart[] = [];
  const readings: (SheetPart & { top: Row[] })[] = [];
  for (const sheet of parts.sheets) {
    const isFull = readings.length >= SEARCHED_SHEETS;
    const top = isFull ? [] : await topOf(sheet.part, lookups);
    if (isFull || top.length > 0) filled.push(sheet);
    if (top.length > 0 && !sheet.isHidden) readings.push({ ...sheet, top });
  }
  if (readings.length === 0) throw new Refusal(filled.length > 0 ? 'onlyHiddenSheets' : 'empty');
  const found = findHeader(readings, isKnown);
  if (!found) throw new Refusal('noHeader');

  const left = filled.filter(({ part }) => part !== found.part).map(({ name }) => name);
  if (left.length > 0)
    run.findings.warn(1, 'otherSheets', { sheet: found.name, count: left.length, names: left.join(', ') });
  await refuseLongSheet(found.part, found.firstRow - 1);
  return buildTable({ ...found, delimiter: null }, rowsOf(found.part, lookups, progress), run);
}

async function topOf(part: ZipEntry, lookups: Lookups): Promise<Row[]> {
  for await (const rows of rowsOf(part, lookups)) {
    const top = rows.slice(0, TOP_ROWS);
    // A sheet leaves out the blank cells at a row's end, which a CSV file of it would have.
    const width = Math.max(0, ...top.map(({ cells }) => cells.length));
    return top.map(({ number, cells }) => ({
      number,
      cells: Array.from({ length: width }, (_, place) => detached(cells[place]?.slice(0, TOP_CELL_LENGTH) ?? '')),
    }));
  }
  return [];
}
