import type { StagedRow } from '@/lib/engine/transfer/dump/staged-rows';
import type { DumpTable } from '@/lib/engine/transfer/dump/table';
import { comparable } from '@/lib/engine/transfer/dump/values';
import { BATCH, type Progress } from '@/lib/engine/transfer/progress';
import type { ColumnOf, TableName } from './tables';

/** Null, and a column that the dump lacks, are blank. */
export type Row<Name extends TableName> = Record<ColumnOf<Name>, string> & { row: number };

/** One shop's tables in a dump. Where KonaKart keeps several stores in them, it is one store's rows. */
export class Shop {
  private settings?: Map<string, string>;

  constructor(
    /** As the report and the option `shop` name it. */
    readonly label: string,
    readonly tables: Map<TableName, DumpTable>,
    private readonly storeId?: string,
  ) {}

  has<Name extends TableName>(name: Name, column: ColumnOf<Name>): boolean {
    return this.tables.get(name)?.present.has(column) ?? false;
  }

  /** The rows of other stores too. */
  count(name: TableName): number {
    return this.tables.get(name)?.rows.count ?? 0;
  }

  *all<Name extends TableName>(name: Name): Generator<Row<Name>> {
    const table = this.tables.get(name);
    if (table) yield* this.rowsAt<Name>(table, table.rows.places());
  }

  where<Name extends TableName>(name: Name, column: ColumnOf<Name>, value: string): Row<Name>[] {
    const table = this.tables.get(name);
    if (!table || !value) return [];
    const rows = [...this.rowsAt<Name>(table, table.rows.placesWith(table.slotOf(column), [value]))];
    return rows.filter((row) => comparable(row[column]) === comparable(value));
  }

  /** A table's rows as drafts, in batches that are bounded in rows and in whatever `weigh` measures. */
  async *batches<Name extends TableName, Draft>(
    name: Name,
    progress: Progress,
    toDraft: (row: Row<Name>) => Draft | undefined,
    weigh: (draft: Draft) => number = () => 1,
  ): AsyncIterable<Draft[]> {
    let [batch, weight, read]: [Draft[], number, number] = [[], 0, 0];
    for (const row of this.all(name)) {
      const draft = toDraft(row);
      if (draft) batch.push(draft);
      weight += draft ? weigh(draft) : 1;
      read += 1;
      if (weight < BATCH) continue;
      yield batch;
      [batch, weight] = [[], 0];
      await progress(read / this.count(name));
    }
    if (batch.length > 0) yield batch;
  }

  /** Blank where the dump does not have it. */
  setting(key: string): string {
    this.settings ??= new Map(
      Array.from(this.all('configuration'), (row) => [row.configuration_key, row.configuration_value]),
    );
    return this.settings.get(key) ?? '';
  }

  private *rowsAt<Name extends TableName>(table: DumpTable, places: Iterable<number>): Generator<Row<Name>> {
    const slot = this.storeSlotOf(table);
    for (const at of places) {
      const staged = table.rows.read(at);
      const storeId = slot === undefined ? null : staged?.values[slot];
      if (staged && (!storeId || storeId === this.storeId)) yield named(table, staged) as Row<Name>;
    }
  }

  /** Stores may share a table, which then has no row of this one. */
  private storeSlotOf(table: DumpTable): number | undefined {
    if (!this.storeId || !table.wants('store_id')) return undefined;
    const slot = table.slotOf('store_id');
    const isNeverShared = table === this.tables.get('orders');
    return isNeverShared || table.rows.mayHave(slot, this.storeId) ? slot : undefined;
  }
}

function named({ plan }: DumpTable, { line, values }: StagedRow): Record<string, string | number> {
  const row: Record<string, string | number> = { row: line };
  for (const [slot, column] of plan.columns.entries())
    row[column] = values[slot]?.replaceAll('\0', '').trim().toWellFormed() ?? '';
  return row;
}
