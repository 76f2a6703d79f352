import { type SQL, sql } from 'drizzle-orm';
import type { Db } from './handles';

/** Runs one statement over any number of rows, which it reads as `${records} as r (name type, …)`. */
export async function withRows(db: Db, rows: object[], statement: (records: SQL) => SQL): Promise<void> {
  if (rows.length > 0) await db.execute(statement(sql`jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)`));
}
