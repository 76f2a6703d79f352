import { eq, getTableName, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { stores } from '@/lib/engine/tenancy/schema';
import type { Db } from '@/lib/platform/db/handles';
import { namesForeignRow } from './own-rows';
import { idsOf, type MovePlan, mapped, mappedValues, type TablePlan } from './plan-move';
import {
  columnList,
  isInScope,
  ownerOfIds,
  refreshScopeStatistics,
  scopeIdOf,
  scopeKindIn,
  shapeOf,
  writeTogether,
} from './table-shape';
import { treatments } from './treatments';

/** Copies the store's rows into its new scope, and points the store and its own rows there. */
export async function applyMove(db: Db, plan: MovePlan): Promise<void> {
  const { kind, store, to } = plan;
  const storeTables = treatments.filter(
    ({ table }) => shapeOf(table).scope === 'store' && columnsInto(plan, table).length > 0,
  );
  const following = storeTables.filter(({ sharing }) => sharing === 'follows').map(({ table }) => table);

  for (const { table } of storeTables.filter(({ sharing }) => sharing === 'ends')) {
    await db.execute(deleteFrom(table, isInScope('mine', 'store', store.id)));
  }
  for (const { table } of storeTables.filter(({ isMereNote }) => isMereNote && !plan.isAlone)) {
    await db.execute(deleteFrom(table, namesForeignRow(table, kind, store)));
  }
  const copied = await writeTogether(
    db,
    plan.tables.map((table) => copyRows(plan, table)),
    idsOf(plan),
  );
  const repointed = await writeTogether(
    db,
    following.map((table) => repointRows(plan, table)),
    idsOf(plan),
  );
  await db
    .update(stores)
    .set(kind === 'pool' ? { poolId: to } : { catalogId: to })
    .where(eq(stores.id, store.id));

  await refreshScopeStatistics(db, copied + repointed, [
    ...plan.tables.map(({ treatment }) => treatment.table),
    ...following,
  ]);
}

const deleteFrom = (table: PgTable, where: SQL): SQL =>
  sql`delete from ${sql.identifier(getTableName(table))} mine where ${where}`;

/** Deletes what nobody needs any more from the scope that the store has left. */
export async function sweepBehind(db: Db, plan: MovePlan): Promise<void> {
  const { kind, store } = plan;
  const from = scopeIdOf(store, kind);
  const sweeps = treatments.flatMap(({ table, sharing }) => {
    const swept = plan.isAlone ? sql`true` : typeof sharing === 'object' && sharing.sweeps;
    return shapeOf(table).scope === kind && swept
      ? deleteFrom(table, sql`${isInScope('mine', kind, from)} and ${swept}`)
      : [];
  });
  if (sweeps.length > 0) await writeTogether(db, sweeps);
}

/** The columns that name the scope, or a row in it. */
export function columnsInto({ kind }: Pick<MovePlan, 'kind'>, table: PgTable): string[] {
  return shapeOf(table).columns.filter((column) => {
    const owner = ownerOfIds(table, column);
    return scopeKindIn(column) === kind || (owner && shapeOf(owner).scope === kind);
  });
}

const ofMine = (column: string): SQL => sql`mine.${sql.identifier(column)}`;

const newValue = ({ to }: MovePlan, column: string): SQL =>
  scopeKindIn(column) ? sql`${to}::uuid` : mapped(ofMine(column));

function copyRows(plan: MovePlan, { treatment, move, isCopied, renamed }: TablePlan): SQL {
  const { name, columns } = shapeOf(treatment.table);
  const changing = columnsInto(plan, treatment.table);
  const newNames = JSON.stringify(Object.fromEntries(renamed.map(({ id, to }) => [id, to])));
  const values = columns.map((column) => {
    if (column === move.renames) return sql`coalesce((select ${newNames}::jsonb) ->> mine.id::text, ${ofMine(column)})`;
    if (column === 'custom_fields' && move.hasValuesOf) return mappedValues(plan, move.hasValuesOf);
    return changing.includes(column) ? newValue(plan, column) : ofMine(column);
  });
  const table = sql.identifier(name);
  return sql`insert into ${table} (${columnList(columns)}) select ${sql.join(values, sql`, `)} from ${table} mine where ${isCopied}`;
}

function repointRows(plan: MovePlan, table: PgTable): SQL {
  const changing = columnsInto(plan, table);
  const values = sql.join(
    changing.map((column) => newValue(plan, column)),
    sql`, `,
  );
  return sql`update ${sql.identifier(getTableName(table))} mine set (${columnList(changing)}) = row(${values})
    where ${isInScope('mine', 'store', plan.store.id)} and row(${columnList(changing)}) is distinct from row(${values})`;
}
