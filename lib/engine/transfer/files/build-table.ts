import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { importLimits } from '@/lib/engine/transfer/limits';
import { columnName } from './columns';
import type { Start } from './header';
import { blankProfile, learnFrom } from './profiles';
import { RowSpool } from './row-spool';
import type { Row, Table } from './table';
import { scratchFile } from './unpack';

/** Reads the rows once: holds them to the limits, learns their columns, and keeps them on disk. */
export async function buildTable(
  { header: given, firstRow, delimiter }: Start & Pick<Table, 'delimiter'>,
  source: AsyncIterable<Row[]>,
  run: ImportRun,
): Promise<Table> {
  const header = { number: given.number, cells: [...given.cells] };
  const profiles = header.cells.map(blankProfile);
  const spool = new RowSpool(scratchFile(run));

  function isData({ number, cells }: Row): boolean {
    if (number < firstRow) return false;
    if (!given.cells.every((name, place) => name === (cells[place] ?? '')) || !given.cells.some(Boolean)) return true;
    run.findings.warnOnce(number, 'repeatedHeader');
    return false;
  }

  function study(row: Row): void {
    const withNul = row.cells.findIndex((cell) => cell.includes('\0'));
    if (withNul >= 0) {
      run.findings.error(row.number, 'nul', { column: columnName(header.cells, withNul) });
      Object.assign(row, { cells: row.cells.map((cell) => cell.replaceAll('\0', '')), isDamaged: true });
    }
    if (row.isDamaged) return;
    // A workbook may have notes in a column without a header.
    for (let place = header.cells.length; place <= row.cells.findLastIndex(Boolean); place += 1) {
      header.cells.push('');
      profiles.push(blankProfile());
    }
    learnFrom(row, profiles);
  }

  for await (const batch of source) {
    const rows = batch.filter(isData);
    const tooMany = rows[importLimits.rows - spool.size];
    if (tooMany) throw new Refusal('tooManyRows', { maximum: importLimits.rows }, tooMany.number);
    rows.forEach(study);
    await spool.append(rows);
  }
  if (spool.size === 0) throw new Refusal('noRows', {}, header.number);
  return {
    header,
    profiles,
    delimiter,
    size: spool.size,
    batches: (progress) => spool.batches(progress),
    groupBy: (keyOf) => spool.groupBy(keyOf),
  };
}
