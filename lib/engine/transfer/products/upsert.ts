import { sql } from 'drizzle-orm';
import { BATCH } from '@/lib/engine/transfer/progress';
import type { Db } from '@/lib/platform/db/handles';

const ROWS_PER_STATEMENT = 20 * BATCH;

/** All of it is SQL, and none comes from a user. */
export interface Target<Row> {
  table: string;
  /** Each field's type. Its column has its name in snake case. */
  types: Record<keyof Row & string, string>;
  /** The columns by which a row replaces a stored one. Without them, rows are only added. */
  key?: string;
  /** The fields that a stored row keeps. */
  fixed?: (keyof Row & string)[];
}

const columnOf = (field: string): string => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** An upsert, unlike a join, finds its row by the key's index, whatever the planner believes about the table. */
export async function upsert<Row>(db: Db, { table, types, key, fixed = [] }: Target<Row>, rows: Row[]): Promise<void> {
  const fields = Object.keys(types) as (keyof Row & string)[];
  const changing = fields.filter((field) => !fixed.includes(field)).map(columnOf);
  const action =
    changing.length > 0
      ? `update set (${changing}) = row(${changing.map((column) => `excluded.${column}`)})`
      : 'nothing';
  const start = `insert into ${table} (${fields.map(columnOf)}) select * from`;
  const end = `as r (${fields.map((field) => `"${field}" ${types[field]}`)}) ${key ? `on conflict (${key}) do ${action}` : ''}`;
  for (let at = 0; at < rows.length; at += ROWS_PER_STATEMENT) {
    const json = JSON.stringify(rows.slice(at, at + ROWS_PER_STATEMENT));
    await db.execute(sql`${sql.raw(start)} jsonb_to_recordset(${json}::jsonb) ${sql.raw(end)}`);
  }
}
