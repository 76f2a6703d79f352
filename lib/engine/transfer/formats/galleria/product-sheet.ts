import { type CustomColumn, findCustomColumns } from '@/lib/engine/transfer/files/custom-columns';
import { type Cell, Sheet } from '@/lib/engine/transfer/files/sheet';
import type { Row, Table } from '@/lib/engine/transfer/files/table';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { type ColumnName, columnNamed, type Field, headerOf } from './columns';
import { readText } from './notation';

/** A field, with a number after it where the file has several columns of that field. */
export type ColumnKey = string;

export interface FoundColumn extends ColumnName {
  key: ColumnKey;
  places: number[];
}

/** How a spreadsheet saves a number of twelve digits or more, which it has rounded. */
const ROUNDED = /^\d([.,]\d+)?E\+\d\d$/i;

function findColumns({ header }: Table, custom: CustomColumn[]): FoundColumn[] {
  const found = new Map<string, FoundColumn>();
  header.cells.forEach((cell, place) => {
    const name = columnNamed(cell);
    if (!name) return;
    const key = name.option || name.language ? `${name.field}${place}` : name.field;
    const column = found.get(headerOf(name)) ?? { ...name, key, places: [] };
    column.places.push(place);
    found.set(headerOf(name), column);
  });
  return [
    ...found.values(),
    ...custom.map(({ key, place }) => ({ field: 'customField' as const, key, places: [place] })),
  ];
}

/** The columns of Galleria's product file. Unlike another shop's, its texts are taken letter for letter. */
export class ProductSheet extends Sheet<ColumnKey> {
  /** The numbers of the options that have a column, in order. */
  readonly options: number[];
  private readonly byKey: Map<ColumnKey, FoundColumn>;
  private readonly byField = new Map<string, FoundColumn[]>();

  constructor(
    table: Table,
    run: ImportRun,
    readonly custom = findCustomColumns(table.header.cells, 'Field', run.context.store.customFields.product),
    readonly columns: FoundColumn[] = findColumns(table, custom),
  ) {
    const amounts: Field[] = ['price', 'listPrice', 'specialPrice', 'productSpecialPrice'];
    super(table, { places: new Map(columns.map(({ key, places }) => [key, places])), amounts }, run);
    this.byKey = new Map(columns.map((column) => [column.key, column]));
    for (const column of columns) {
      this.byField.set(`${column.field} ${column.option}`, [...this.columnsOf(column.field, column.option), column]);
    }
    this.options = [...new Set(columns.flatMap(({ option }) => option ?? []))].sort((a, b) => a - b);
  }

  /** One for each language. */
  columnsOf(field: Field, option?: number): FoundColumn[] {
    return this.byField.get(`${field} ${option}`) ?? [];
  }

  /** A text that is too long is reported and still given, so that it is not also taken for a missing one. */
  exactText(row: Row, key: ColumnKey, maximum: number): Cell<string> {
    const cell = this.raw(row, key);
    return cell ? this.fitting(row, key, readText(cell), maximum) || null : cell;
  }

  exactCode(row: Row, key: ColumnKey, maximum: number): Cell<string> {
    const cell = row.cells[this.byKey.get(key)?.places[0] ?? -1] ?? '';
    return ROUNDED.test(cell) ? this.code(row, key) : this.exactText(row, key, maximum);
  }

  fitting(row: Row, key: ColumnKey, text: string, maximum: number): string {
    if (text.length > maximum) this.reject(row, key, 'tooLong', { maximum });
    return text.trim() && text.slice(0, maximum).toWellFormed();
  }

  /** Never negative. */
  count(row: Row, key: ColumnKey): Cell<number> {
    const count = this.integer(row, key, key === 'weight' ? 'round' : 'refuse');
    return count && count < 0 ? this.reject(row, key, 'negative') : count;
  }
}
