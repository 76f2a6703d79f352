import { sql } from 'drizzle-orm';
import type { Db } from './handles';

/** Fewer new rows than this are quick to read under any plan. */
const ENOUGH_TO_MISLEAD_THE_PLANNER = 100;

/**
 * Foreign keys are checked row by row. Planned for one store, which looks empty, a check may read all of its rows;
 * planned for any store, and afresh as the tables grow, it goes by the key. Call this before each large statement.
 */
export async function planForBulkWrite(db: Db): Promise<void> {
  await db.execute(sql`set local plan_cache_mode = force_generic_plan`);
  await db.execute(sql`discard plans`);
}

/**
 * The planner takes a store that it has no statistics for to be empty, and joins its rows pair by pair. A bulk write
 * calls this last in its transaction, so that the statistics commit with the rows. `columnsByTable` is SQL: it never
 * comes from a user.
 */
export async function refreshStatistics(
  db: Db,
  rowsAdded: number,
  columnsByTable: Record<string, string[]>,
): Promise<void> {
  if (rowsAdded < ENOUGH_TO_MISLEAD_THE_PLANNER) return;
  // Always in one order, since each table stays locked against another analysis until the commit.
  const targets = Object.entries(columnsByTable)
    .map(([table, columns]) => `${table} (${columns.join(', ')})`)
    .sort();
  // Only a table's owner may analyze it. The role is back before the statement ends.
  await db.execute(
    sql.raw(`do $$ declare caller text = current_setting('role'); begin
      set local role none; analyze ${targets.join(', ')}; perform set_config('role', caller, true); end $$`),
  );
}
