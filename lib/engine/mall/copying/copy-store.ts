import { getTableName, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { type Db, mallTransaction } from '@/lib/platform/db/handles';
import type { Scope, ScopeKind } from '@/lib/platform/db/scopes';
import { isOwnRow } from './own-rows';
import { ownClonedTables } from './own-tables';
import {
  avoidPairwiseJoins,
  columnList,
  ownerOfIds,
  refreshScopeStatistics,
  scopeIdOf,
  scopeKindIn,
  shapeOf,
  writeTogether,
} from './table-shape';
import type { Treatment } from './treatment';
import { treatments } from './treatments';

const ROWS_PER_TRIP = 2000;

/** A pool or a catalogue that the copy shares is there already. */
export interface CopyOrder {
  source: Scope;
  target: Scope;
  scopes: ScopeKind[];
}

/**
 * Copies a store in one statement, so from one snapshot, while the source goes on selling. Every row gets a new id.
 * `main` is the mall's transaction, and `db` that of the target's database, which may be the same.
 */
export async function copyStore(main: Db, db: Db, { source, target, scopes }: CopyOrder): Promise<void> {
  // What names a customer or a group is left out, unless the copy's pool has them too.
  const isLacking = (table: PgTable): boolean =>
    shapeOf(table).scope === 'pool' &&
    target.poolId !== source.poolId &&
    !(scopes.includes('pool') && treatments.some((other) => other.table === table && other.clone === 'copy'));
  const copied = [...treatments, ...(await ownClonedTables(db))].filter(({ table, clone }) => {
    const { scope, references } = shapeOf(table);
    if (references.some((reference) => isLacking(reference.table))) return false;
    return clone === 'copy' && scopes.some((kind) => kind === scope);
  });
  const tables = copied.map(({ table }) => table);
  const isNear = source.database === target.database;
  await avoidPairwiseJoins(db);
  if (!isNear) {
    const fetch = (from: Db): Promise<void> => bringRows(from, db, copied, source);
    await (source.database ? mallTransaction(fetch, source.database) : fetch(main));
  }

  const inserts = copied.map((treatment) => {
    const { name, columns } = shapeOf(treatment.table);
    const values = columns.map((column) => {
      const scope = scopeKindIn(column);
      if (scope) return sql`${scopeIdOf(target, scope)}::uuid`;
      const isCopiedId = tables.some((table) => table === ownerOfIds(treatment.table, column));
      return isCopiedId ? sql`derived_id(${sql.identifier(column)}, ${target.id}::uuid)` : sql.identifier(column);
    });
    const rows = isNear
      ? sql`${sql.identifier(name)} mine where ${isOwnRow(treatment, source)}`
      : sql.identifier(`brought_${name}`);
    return sql`insert into ${sql.identifier(name)} (${columnList(columns)}) select ${sql.join(values, sql`, `)} from ${rows}`;
  });
  await refreshScopeStatistics(db, await writeTogether(db, inserts), tables);
}

/** From another database into temporary tables. One cursor reads all tables, so they are of one moment too. */
async function bringRows(from: Db, to: Db, copied: Treatment[], source: Scope): Promise<void> {
  const selects: SQL[] = [];
  for (const treatment of copied) {
    const name = getTableName(treatment.table);
    await to.execute(
      sql`create temporary table ${sql.identifier(`brought_${name}`)} (like ${sql.identifier(name)}) on commit drop`,
    );
    selects.push(
      sql`select ${name}::text as name, to_jsonb(mine)::text as json from ${sql.identifier(name)} mine where ${isOwnRow(treatment, source)}`,
    );
  }
  await avoidPairwiseJoins(from);
  await from.execute(sql`declare source_rows cursor for ${sql.join(selects, sql` union all `)}`);
  for (;;) {
    const rows = await from.execute<{ name: string; json: string }>(sql.raw(`fetch ${ROWS_PER_TRIP} from source_rows`));
    if (rows.length === 0) return;
    for (const name of new Set(rows.map((row) => row.name))) {
      const brought = sql.identifier(`brought_${name}`);
      const json = `[${rows.flatMap((row) => (row.name === name ? row.json : [])).join()}]`;
      await to.execute(
        sql`insert into ${brought} select * from jsonb_populate_recordset(null::${brought}, ${json}::jsonb)`,
      );
    }
  }
}
