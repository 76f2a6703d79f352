import postgres, { type ReservedSql, type Sql } from 'postgres';
import { liftTimeLimits } from '@/lib/platform/db/time-limits';

export type Connection = ReservedSql;

/** Values are written and read alike on any server. */
const SETTINGS = {
  DateStyle: 'ISO',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  extra_float_digits: 3,
  search_path: 'public',
  // A policy then makes an error, instead of hiding rows.
  row_security: 'off',
  jit: 'off',
};

export interface Session {
  sql: Connection;
  /** Whatever has not been committed is rolled back. */
  close(): Promise<void>;
}

/** One connection outside the mall's pools. Once it is lost, every statement fails: none runs on a new one. */
export async function connect(url: string, purpose: 'backup' | 'restore'): Promise<Session> {
  const pool: Sql = postgres(url, {
    max: 1,
    max_lifetime: null,
    connect_timeout: 10,
    prepare: false,
    onnotice: () => {},
    connection: { application_name: `galleria ${purpose}`, ...SETTINGS },
  });
  const close = (): Promise<void> => pool.end({ timeout: 0 });
  try {
    const sql = await pool.reserve();
    await liftTimeLimits(sql);
    return { sql, close };
  } catch (error) {
    await close();
    throw error;
  }
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export interface Table {
  name: string;
  /** Without those that PostgreSQL computes. */
  columns: string[];
  bytes: number;
}

/** From the catalogue, so that a new table cannot be forgotten. */
export async function tablesOf(sql: Connection): Promise<Table[]> {
  return sql<Table[]>`
    select relname as name, pg_table_size(c.oid)::float8 as bytes, array(
      select attname::text from pg_attribute
      where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum) as columns
    from pg_class c
    where relnamespace = 'public'::regnamespace and relkind = 'r'
      and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')
    order by relname`;
}

export const copyTarget = ({ name, columns }: Pick<Table, 'name' | 'columns'>): string =>
  `public.${quoted(name)} (${columns.map(quoted).join(', ')})`;
