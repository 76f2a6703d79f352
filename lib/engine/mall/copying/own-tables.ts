import { getTableColumns, getTableName, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { foreignKey, type PgColumn, type PgTable, pgPolicy, pgTable, text } from 'drizzle-orm/pg-core';
import { STORED_TABLES, type StoredTable } from '@/lib/platform/db/catalogue';
import type { Db } from '@/lib/platform/db/handles';
import { found } from '@/lib/platform/operations/problem';
import type { Treatment } from './treatment';
import { treatments } from './treatments';

let clonedNames: string[] = [];

/** The tables of the configuration's own that a clone copies. */
export function registerClonedTables(names: string[]): void {
  clonedNames = names;
}

/** Read from the database, where their migrations have put the references that new ids must follow. */
export async function ownClonedTables(db: Db): Promise<Treatment[]> {
  if (clonedNames.length === 0) return [];
  const stored = await db.execute<StoredTable & Record<string, unknown>>(
    sql`select * from (${sql.raw(STORED_TABLES)}) as tables where name = any(${sql.param(clonedNames)})`,
  );
  const own = stored.map((table) => declare(table, (name) => found(all.find((one) => getTableName(one) === name))));
  const all: PgTable[] = [...treatments.map(({ table }) => table), ...own];
  return own.map((table) => ({ table, clone: 'copy', sharing: 'stays', export: 'skip' }));
}

/** As much of a declaration as copying reads: names, and no types. */
function declare({ name, columns, references }: StoredTable, tableNamed: (name: string) => PgTable): PgTable {
  const copied = columns.filter(({ isComputed }) => !isComputed).map((column) => [column.name, text(column.name)]);
  return pgTable(name, Object.fromEntries(copied), (own) => [
    pgPolicy('store_scope'),
    ...references.map((reference) =>
      foreignKey({
        columns: reference.columns.map((column) => own[column]) as PgColumn[] as [PgColumn],
        foreignColumns: columnsOf(tableNamed(reference.table), reference.foreignColumns) as [PgColumn],
      }),
    ),
  ]);
}

const columnsOf = (table: PgTable, names: string[]): PgColumn[] =>
  names.map((name) => found(Object.values(getTableColumns(table)).find((column) => toSnakeCase(column.name) === name)));
