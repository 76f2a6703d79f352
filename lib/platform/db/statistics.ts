import { sql } from 'drizzle-orm';
import type { Db } from './handles';
import { APP_ROLE } from './scopes';

/**
 * The planner takes a store that it has no statistics for to be empty, and joins its rows pair by pair. A bulk write
 * calls this last in its store transaction, so that the statistics commit with the rows. `columnsByTable` is SQL: it
 * never comes from a user.
 */
export async function refreshStatistics(db: Db, columnsByTable: Record<string, string[]>): Promise<void> {
  const targets = Object.entries(columnsByTable).map(([table, columns]) => `${table} (${columns.join(', ')})`);
  // Only a table's owner may analyze it. The role is back before the statement ends.
  await db.execute(
    sql.raw(`do $$ begin set local role none; analyze ${targets.join(', ')}; set local role ${APP_ROLE}; end $$`),
  );
}
