import { type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import { getTableConfig, type PgTable } from 'drizzle-orm/pg-core';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { type Scope, type ScopeKind, scopeKinds } from '@/lib/platform/db/scopes';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';

export interface Reference {
  column: string;
  table: PgTable;
  foreignColumn: string;
  /** The row is a part of the one that it refers to. */
  cascades: boolean;
}

/** What copying needs to know of a table, read from its declaration, so that a new column is copied without a word. */
export interface TableShape {
  name: string;
  /** Undefined for a table of the mall's. */
  scope: ScopeKind | undefined;
  /** Those that an insert can set. */
  columns: string[];
  /** Less their scope columns. */
  references: Reference[];
}

export const scopeIdOf = (scope: Scope, kind: ScopeKind): string =>
  ({ store: scope.id, pool: scope.poolId, catalog: scope.catalogId })[kind];

export const scopeKindIn = (column: string): ScopeKind | undefined =>
  scopeKinds.find((kind) => column === `${kind}_id`);

const shapes = new WeakMap<PgTable, TableShape>();

/** Remembered, since one clone asks thousands of times. */
export function shapeOf(table: PgTable): TableShape {
  const shape = shapes.get(table) ?? readShape(table);
  shapes.set(table, shape);
  return shape;
}

function readShape(table: PgTable): TableShape {
  const { name, columns, foreignKeys, policies } = getTableConfig(table);
  const references = foreignKeys.flatMap((key) => {
    const { columns, foreignTable, foreignColumns } = key.reference();
    return columns.map((column, at) => ({
      column: toSnakeCase(column.name),
      table: foreignTable,
      foreignColumn: toSnakeCase(foreignColumns[at]?.name ?? ''),
      cascades: key.onDelete === 'cascade',
    }));
  });
  return {
    name,
    scope: scopeKinds.find((kind) => policies.some((policy) => policy.name === `${kind}_scope`)),
    columns: columns.filter((column) => !column.generated).map((column) => toSnakeCase(column.name)),
    references: references.filter(({ column }) => !scopeKindIn(column)),
  };
}

/** The table whose ids a column holds, found by following foreign keys. */
export function ownerOfIds(table: PgTable, column: string): PgTable | undefined {
  const reference = shapeOf(table).references.find((candidate) => candidate.column === column);
  if (reference) return ownerOfIds(reference.table, reference.foreignColumn);
  return column === 'id' ? table : undefined;
}

export const columnList = (columns: string[]): SQL =>
  sql.join(
    columns.map((column) => sql.identifier(column)),
    sql`, `,
  );

export const isInScope = (alias: string, kind: ScopeKind, scopeId: string): SQL =>
  sql`${sql.identifier(alias)}.${sql.identifier(`${kind}_id`)} = ${scopeId}::uuid`;

/** As one statement, writes all see one snapshot, and foreign keys are checked after the last. Answers their row count. */
export async function writeTogether(db: Db, writes: SQL[], ...shared: SQL[]): Promise<number> {
  const steps = writes.map((write, at) => sql`${sql.identifier(`step_${at}`)} as (${write} returning 1)`);
  const counts = writes.map((_, at) => sql`(select count(*) from ${sql.identifier(`step_${at}`)})`);
  await planForBulkWrite(db);
  const rows = await db.execute<{ rows: number }>(
    sql`with ${sql.join([...shared, ...steps], sql`, `)} select (${sql.join(counts, sql` + `)})::int as rows`,
  );
  return onlyRow(rows).rows;
}

/** The planner has never seen a new scope's id, takes it to have one row, and would join such rows pair by pair. */
export async function avoidPairwiseJoins(db: Db): Promise<void> {
  await db.execute(sql`set local enable_nestloop = off`);
}

export function refreshScopeStatistics(db: Db, rowsAdded: number, tables: PgTable[]): Promise<void> {
  const keysOf = ({ name, columns }: TableShape): [string, string[]] => [
    name,
    columns.filter((column) => /(^|_)id$/.test(column)),
  ];
  return refreshStatistics(db, rowsAdded, Object.fromEntries(tables.map(shapeOf).map(keysOf)));
}
