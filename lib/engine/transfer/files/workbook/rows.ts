import type { Row } from '@/lib/engine/transfer/files/table';
import { unpacksTooLarge } from '@/lib/engine/transfer/files/unpack';
import { Refusal } from '@/lib/engine/transfer/findings';
import { importLimits, MEGABYTE } from '@/lib/engine/transfer/limits';
import type { Progress } from '@/lib/engine/transfer/progress';
import type { ZipEntry } from '@/lib/platform/files/zip';
import type { NumberWriter, WrittenValue } from './number-formats';
import { cellText, isTextRun, type SharedStrings } from './strings';
import { type Attributes, damagedWorkbook, scanXml, type XmlListener } from './xml';

export interface Lookups {
  strings: SharedStrings;
  writeNumber: NumberWriter;
}

interface OpenCell {
  type: string | undefined;
  style: number;
  hasFormula: boolean;
  value?: string;
}

/** Rows are handed on once they are this long together, or this many. */
const BATCH = { characters: 256 * 1024, rows: 30 };

/** A sheet's rows, without the blank ones. */
export async function* rowsOf(part: ZipEntry, lookups: Lookups, progress?: Progress): AsyncIterable<Row[]> {
  const reader = new SheetReader(lookups);
  let due = 0;
  for await (const share of scanXml(part, reader)) {
    if (reader.rows.length < BATCH.rows || reader.characters < due) continue;
    due = reader.characters + BATCH.characters;
    yield reader.rows.splice(0);
    await progress?.(share);
  }
  yield reader.rows;
}

class SheetReader implements XmlListener {
  readonly rows: Row[] = [];
  /** The length that the sheet so far would have as CSV. One shared string can fill any number of cells. */
  characters = 0;
  private rowStart = 0;
  private row: Row = { number: 0, cells: [] };
  private place = -1;
  private cell: OpenCell | undefined;

  constructor(private readonly lookups: Lookups) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (name === 'c' && parent === 'row') this.openCell(attributes);
    else if (name === 'row' && parent === 'sheetData') this.openRow(attributes);
    else if (name === 'f' && this.cell) this.cell.hasFormula = true;
  }

  close(name: string, text: string, parent: string | undefined): void {
    const { cell } = this;
    if (!cell) {
      if (name === 'row' && parent === 'sheetData' && this.row.cells.length > 0) this.rows.push(this.row);
    } else if (name === 'c') {
      this.put(this.valueOf(cell));
      this.cell = undefined;
    } else if (name === 'v' || isTextRun(name, parent)) {
      cell.value = (cell.value ?? '') + text;
      this.checkLength(cell.value.length);
    }
  }

  /** A row or a cell that does not give its address follows the one before. */
  private openRow({ r }: Attributes): void {
    const number = r === undefined ? this.row.number + 1 : Number(r);
    if (!Number.isInteger(number) || number <= this.row.number) throw damagedWorkbook();
    if (number > importLimits.rowsWithBlanks) throw new Refusal('tooManyRows', { maximum: importLimits.rows });
    this.row = { number, cells: [] };
    this.rowStart = this.characters;
    this.place = -1;
  }

  private openCell({ r, t, s }: Attributes): void {
    this.place = r === undefined ? this.place + 1 : placeOf(r);
    if (this.place < 0) throw damagedWorkbook();
    this.cell = { type: t, style: Number(s ?? 0), hasFormula: false };
  }

  private valueOf({ type = 'n', style, hasFormula, value }: OpenCell): WrittenValue {
    // A program that writes formulas without working them out leaves no value, which must not pass for a blank.
    if (!value) return { text: hasFormula && (value === undefined || type !== 'str') ? '#N/A' : '' };
    if (type === 's') return { text: cellText(this.lookups.strings(Number(value))) };
    if (type === 'b') return { text: /^(1|true)$/i.test(value) ? 'TRUE' : 'FALSE' };
    if (type === 'd') return { text: value.replace(/T00:00:00(\.0+)?Z?$|Z$/, '') };
    const isNumber = type === 'n' && value.trim() !== '' && Number.isFinite(Number(value));
    return isNumber ? this.lookups.writeNumber(Number(value), style) : { text: cellText(value) };
  }

  private put({ text, decimals }: WrittenValue): void {
    if (!text) return;
    const { row, place } = this;
    if (place >= importLimits.columns)
      throw new Refusal('tooManyColumns', { maximum: importLimits.columns }, row.number);
    if (row.cells[place]) throw damagedWorkbook();
    this.characters += text.length + Math.max(0, place + 1 - row.cells.length);
    this.checkLength(0);
    while (row.cells.length < place) row.cells.push('');
    row.cells[place] = text;
    if (decimals === undefined) return;
    row.figures ??= {};
    row.figures[place] = decimals;
  }

  private checkLength(pending: number): void {
    const { megabytes, rowMegabytes } = importLimits;
    if (this.characters > megabytes * MEGABYTE) throw unpacksTooLarge();
    if (this.characters + pending - this.rowStart > rowMegabytes * MEGABYTE) {
      throw new Refusal('rowTooLong', { megabytes: rowMegabytes }, this.row.number);
    }
  }
}

/** `C7` is in place 2. */
function placeOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at += 1) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}
