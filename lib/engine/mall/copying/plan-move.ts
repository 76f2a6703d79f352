import { randomUUID } from 'node:crypto';
import { and, getTableName, not, or, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { StoreEntry } from '@/lib/engine/tenancy/read-store';
import type { Db } from '@/lib/platform/db/handles';
import type { ScopeKind } from '@/lib/platform/db/scopes';
import { found } from '@/lib/platform/operations/problem';
import { isOwnRow, wholeOf } from './own-rows';
import type { Reference } from './table-shape';
import { avoidPairwiseJoins, isInScope, scopeIdOf, shapeOf } from './table-shape';
import type { Move, Treatment } from './treatment';
import { treatments } from './treatments';

export type SharedKind = Exclude<ScopeKind, 'store'>;

/** One store's way out of its pool or catalogue, into a sibling's or a new one. */
export interface Passage {
  kind: SharedKind;
  store: StoreEntry;
  to: string;
  isJoining: boolean;
}

export interface TablePlan {
  treatment: Treatment;
  move: Move;
  /** Over `mine`: the rows that are copied. It needs the `ids` of the plan. */
  isCopied: SQL;
  merged: { id: string; into: string; label: string }[];
  renamed: { id: string; from: string; to: string }[];
  /** Labels of the rows that the store gives up for those of the stores it joins. */
  dropped: string[];
}

export interface MovePlan extends Passage {
  /** No sibling stays behind, so the old scope goes. */
  isAlone: boolean;
  tables: TablePlan[];
  /** Only the ids that change: those of merged rows, and those that are taken in the new scope. */
  newIds: Record<string, string>;
}

/** A common table expression, for the statements that use `mapped` or a plan's `isCopied`. */
export function idsOf({ newIds, tables }: MovePlan): SQL {
  const merged = Object.fromEntries(tables.flatMap((table) => table.merged.map(({ id }) => [id, true])));
  return sql`ids as materialized (select ${JSON.stringify(newIds)}::jsonb as changed, ${JSON.stringify(merged)}::jsonb as merged)`;
}

export const mapped = (column: SQL): SQL =>
  sql`coalesce(((select changed from ids) ->> ${column}::text)::uuid, ${column})`;

export const hasMerged = (column: string): SQL =>
  sql`jsonb_exists((select merged from ids), mine.${sql.identifier(column)}::text)`;

/** The custom fields of the row `mine`, under the codes that they will have. */
export function mappedValues({ tables }: MovePlan, definitions: PgTable, values: SQL = sql`mine.custom_fields`): SQL {
  const renamed = tables.find(({ treatment }) => treatment.table === definitions)?.renamed ?? [];
  if (renamed.length === 0) return values;
  const codes = JSON.stringify(Object.fromEntries(renamed.map(({ from, to }) => [from, to])));
  return sql`(select coalesce(jsonb_object_agg(coalesce(${codes}::jsonb ->> key, key), value), '{}')
    from jsonb_each(${values}))`;
}

/** Decides everything and writes nothing, so a preview and the change itself cannot disagree. */
export async function planMove(db: Db, passage: Passage): Promise<MovePlan> {
  const { kind, store } = passage;
  const isAlone = !(kind === 'pool' ? store.sharesCustomers : store.sharesProducts);
  const plan: MovePlan = { ...passage, isAlone, tables: [], newIds: {} };
  await avoidPairwiseJoins(db);
  for (const treatment of treatments) {
    const { table, sharing } = treatment;
    if (shapeOf(table).scope === kind && typeof sharing === 'object') await planTable(db, plan, treatment, sharing);
  }
  return plan;
}

/** A part of a part, such as a variant's stock movement, ends when the product has merged. */
function outlivesMerge({ tables }: MovePlan, { table, column, foreignColumn }: Reference): SQL {
  const whole = tables.find(({ treatment }) => treatment.table === table);
  if (!whole?.move.endsWithMerge) return not(hasMerged(column));
  return sql`mine.${sql.identifier(column)} in (
    select ${sql.identifier(foreignColumn)} from ${sql.identifier(getTableName(table))} mine where ${whole.isCopied})`;
}

async function planTable(db: Db, plan: MovePlan, treatment: Treatment, move: Move): Promise<void> {
  const { kind, store, to, isAlone, isJoining } = plan;
  const { name, columns } = shapeOf(treatment.table);
  const table = sql.identifier(name);
  const label = move.preview?.label ?? sql`''`;
  const hasIds = columns.includes('id');
  const whole = move.endsWithMerge && wholeOf(treatment.table);
  const isTaken = isAlone ? isInScope('mine', kind, scopeIdOf(store, kind)) : isOwnRow(treatment, store);
  const isCopied = found(
    and(
      isTaken,
      hasIds ? not(hasMerged('id')) : undefined,
      whole ? or(outlivesMerge(plan, whole), move.survivesIf?.(store.id)) : undefined,
    ),
  );
  const planned: TablePlan = { treatment, move, isCopied, merged: [], renamed: [], dropped: [] };
  plan.tables.push(planned);
  if (!isJoining) return;

  if (move.adoptsOnJoining) {
    const rows = await db.execute<{ label: string }>(
      sql`select ${label} as label from ${table} mine where ${isTaken} order by 1`,
    );
    Object.assign(planned, { isCopied: sql`false`, dropped: rows.map((row) => row.label) });
    return;
  }

  const pairsWhere = (isPair: SQL): Promise<TablePlan['merged']> =>
    db.execute<TablePlan['merged'][number]>(sql`
      with ${idsOf(plan)} select mine.id, theirs.id as into, ${label} as label
      from ${table} mine join ${table} theirs on ${isInScope('theirs', kind, to)} and ${isPair}
      where ${isCopied} order by label`);

  if (move.mergesIf) planned.merged = [...(await pairsWhere(move.mergesIf(mapped)))];
  if (move.mergesOnlyWith) {
    const needs = await db.execute<Need>(move.mergesOnlyWith(scopeIdOf(store, kind)));
    planned.merged = withNeedsMet(planned.merged, needs);
  }
  for (const { id, into } of planned.merged) plan.newIds[id] = into;
  // A store that left this scope earlier took its rows' ids along.
  if (hasIds) for (const { id } of await pairsWhere(sql`mine.id = theirs.id`)) plan.newIds[id] = randomUUID();
  if (move.renames) planned.renamed = await planRenames(db, plan, planned, move.renames);
}

type Need = { id: string; needed: string };

/** A row that drops out may be one that another needs, so this repeats until none does. */
function withNeedsMet(merged: TablePlan['merged'], needs: Need[]): TablePlan['merged'] {
  const merging = new Set(merged.map(({ id }) => id));
  const lacking = new Set(needs.filter(({ needed }) => !merging.has(needed)).map(({ id }) => id));
  const kept = merged.filter(({ id }) => !lacking.has(id));
  return kept.length === merged.length ? kept : withNeedsMet(kept, needs);
}

/** A name that clashes gets the store's slug at its end, and a number if that clashes too. */
async function planRenames(
  db: Db,
  plan: MovePlan,
  { treatment, isCopied }: TablePlan,
  name: string,
): Promise<TablePlan['renamed']> {
  const [table, column] = [sql.identifier(getTableName(treatment.table)), sql.identifier(name)];
  const theirs = await db.execute<{ value: string }>(
    sql`select ${column} as value from ${table} theirs where ${isInScope('theirs', plan.kind, plan.to)}`,
  );
  const mine = await db.execute<{ id: string; value: string }>(
    sql`with ${idsOf(plan)} select id, ${column} as value from ${table} mine where ${isCopied} order by 2`,
  );
  const taken = new Set(theirs.map(({ value }) => value));
  const clashing = mine.filter(({ value }) => taken.has(value));
  for (const { value } of mine) taken.add(value);

  return clashing.map(({ id, value }) => {
    const stem = `${value.slice(0, 180).toWellFormed().replace('\uFFFD', '')}-${plan.store.slug}`;
    let free = stem;
    for (let number = 2; taken.has(free); number += 1) free = `${stem}-${number}`;
    taken.add(free);
    return { id, from: value, to: free };
  });
}
