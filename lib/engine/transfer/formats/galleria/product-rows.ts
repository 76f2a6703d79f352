import type { Row } from '@/lib/engine/transfer/files/table';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { Field } from './columns';
import { readPart, withNextPart } from './notation';
import type { ColumnKey, ProductSheet } from './product-sheet';

/** An export fills these in on each product's first row. */
const NEVER_BLANK: Field[] = ['published', 'taxClass', 'shipping', 'addedAt', 'textLanguage'];

/** One product's rows, in whatever order a spreadsheet has left them. */
export class ProductRows {
  /** One for each variant, with its long cells whole again. */
  readonly variants: Row[];
  readonly numbers: number[];
  /** The one with the name, where there is one. */
  readonly first: Row;
  /** Further variants leave the product's own cells blank. So without the first row, a blank says nothing. */
  private readonly isFirstRowHere: boolean;

  constructor(
    readonly sheet: ProductSheet,
    rows: [Row, ...Row[]],
  ) {
    this.numbers = rows.map(({ number }) => number);
    this.variants = this.joinParts(rows);
    const names = sheet.columnsOf('name');
    const named = this.variants.find((row) => names.some(({ key }) => sheet.raw(row, key)));
    this.first = named ?? rows[0];
    this.isFirstRowHere =
      names.length > 0 ? !!named : this.variants.some((row) => NEVER_BLANK.some((key) => sheet.raw(row, key)));
  }

  /** The row that speaks for the product in this column. Undefined when none does. */
  rowFor(key: ColumnKey): Row | undefined {
    const { sheet } = this;
    if (!sheet.has(key)) return undefined;
    const [filled, ...others] = this.variants.filter((row) => sheet.raw(row, key));
    const rival = filled && others.find((row) => sheet.raw(row, key) !== sheet.raw(filled, key));
    if (rival) sheet.reject(rival, key, 'productCellsDiffer', { first: filled.number });
    return filled ?? (this.isFirstRowHere ? this.first : undefined);
  }

  /** What `read` makes of the product's cell in this column. */
  cell<Value>(key: ColumnKey, read: (row: Row, key: ColumnKey) => Value): Value | undefined {
    const row = this.rowFor(key);
    return row && read(row, key);
  }

  /** A blank cell is a blank text. Undefined when no language has a cell. */
  texts(field: Field, language: string, maximum: number, option?: number): Localized | undefined {
    const { sheet } = this;
    return textsOf(sheet, field, language, option, (key) =>
      this.cell(key, (row) => sheet.exactText(row, key, maximum)),
    );
  }

  private joinParts(rows: Row[]): Row[] {
    const { sheet } = this;
    const parts = rows.flatMap((row) => {
      const cell = sheet.raw(row, 'part');
      const part = cell ? (readPart(cell) ?? sheet.reject(row, 'part', 'badPart')) : undefined;
      return part ? { row, ...part } : [];
    });
    const [start, ...further] = parts.sort((a, b) => a.number - b.number);
    if (!start) return rows;

    const whole = { ...start.row, cells: [...start.row.cells] };
    const isComplete = parts.every(({ number, count }, at) => number === at + 1 && count === parts.length);
    if (!isComplete) sheet.reject(start.row, 'part', 'missingPart', { count: start.count });
    else for (const { row } of further) this.append(whole, row);
    return rows.flatMap((row) => (row === start.row ? whole : further.some((part) => part.row === row) ? [] : row));
  }

  private append(whole: Row, part: Row): void {
    for (const { key, places } of this.sheet.columns) {
      const [place = -1] = places;
      const next = part.cells[place];
      if (!next || key === 'slug' || key === 'part') continue;
      const joined = withNextPart(whole.cells[place] ?? '', next);
      if (joined) whole.cells[place] = joined;
      else this.sheet.reject(part, key, 'strayPart', { first: whole.number });
    }
  }
}

/** Gathers a field's columns by language. The column that names none is in `language`. */
export function textsOf(
  sheet: ProductSheet,
  field: Field,
  language: string,
  option: number | undefined,
  read: (key: ColumnKey) => string | null | undefined,
): Localized | undefined {
  let texts: Localized | undefined;
  for (const column of sheet.columnsOf(field, option)) {
    const [text, code] = [read(column.key), column.language ?? language];
    if (text !== undefined && !texts?.[code]) texts = { ...texts, [code]: text ?? '' };
  }
  return texts;
}

/** Undefined when it is blank in every language. */
export const unlessBlank = (texts: Localized | undefined): Localized | undefined =>
  Object.values(texts ?? {}).some(Boolean) ? texts : undefined;
