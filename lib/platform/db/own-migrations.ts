import { createHash } from 'node:crypto';
import type { ReservedSql, Sql, TransactionSql } from 'postgres';
import { SetupError } from '@/lib/platform/config/environment';
import { DUPLICATE_TABLE, databaseErrorCode } from './errors';

/** A step in the making of a configuration's own tables. It runs once in each database. */
export interface OwnMigration {
  /** What it is remembered by. */
  name: string;
  /** One or more statements. */
  sql: string;
}

export type InTransaction = Sql | ReservedSql | TransactionSql;

/** Throws a `SetupError` unless the configuration's tables are fit for use. `made` are those that are new. */
type TableCheck = (connection: InTransaction, made: string[]) => Promise<void>;

let registered: { migrations: OwnMigration[]; check?: TableCheck } = { migrations: [] };

export function registerOwnMigrations(migrations: OwnMigration[], check: TableCheck): void {
  registered = { migrations, check };
}

/** Indentation does not count, since a formatter may change it. */
const hashOf = ({ sql }: OwnMigration): string =>
  createHash('sha256').update(sql.trim().replace(/\s+/g, ' ')).digest('hex');

async function readRecord(connection: InTransaction): Promise<{ name: string; hash: string }[]> {
  const [record] = await connection`select to_regclass('drizzle.own_migrations') is not null as exists`;
  return record?.exists ? connection`select name, hash from drizzle.own_migrations order by id` : [];
}

export async function appliedOwnMigrations(connection: InTransaction): Promise<string[]> {
  return (await readRecord(connection)).map(({ name }) => name);
}

export async function pendingOwnMigrations(connection: InTransaction): Promise<string[]> {
  const applied = await appliedOwnMigrations(connection);
  return registered.migrations.map(({ name }) => name).filter((name) => !applied.includes(name));
}

async function allTables(connection: InTransaction): Promise<string[]> {
  const tables = await connection<{ name: string }[]>`
    select oid::regclass::text as name from pg_class where relkind in ('r', 'p') and relpersistence <> 't'`;
  return tables.map(({ name }) => name);
}

/**
 * Runs those that this database has not had, or just those of them that are named. The caller holds the migration lock
 * and a transaction. Answers with the tables that they made.
 */
export async function applyOwnMigrations(connection: InTransaction, only?: string[]): Promise<string[]> {
  const wanted = registered.migrations.filter(({ name }) => only?.includes(name) ?? true);
  if (wanted.length === 0) return [];
  await connection`
    create table if not exists drizzle.own_migrations (id serial primary key, name text not null unique, hash text not null)`;
  const record = await readRecord(connection);
  const before = await allTables(connection);
  for (const migration of wanted) {
    const applied = record.find(({ name }) => name === migration.name);
    if (!applied) await apply(connection, migration);
    else if (applied.hash !== hashOf(migration)) {
      throw new SetupError(
        `The migration "${migration.name}" has changed since it ran. Put it back as it was, and make the change in a new one.`,
      );
    }
  }
  return (await allTables(connection)).filter((name) => !before.includes(name));
}

/** If a table is refused, the caller's rollback takes it away again. */
export async function finishOwnMigrations(connection: InTransaction): Promise<void> {
  await registered.check?.(connection, await applyOwnMigrations(connection));
}

async function apply(connection: InTransaction, migration: OwnMigration): Promise<void> {
  await connection.unsafe(migration.sql).catch((error: Error) => {
    const advice =
      databaseErrorCode(error) === DUPLICATE_TABLE
        ? ' If a backup was restored without this migration, restore it again now. Otherwise choose another name.'
        : '';
    throw new SetupError(`The migration "${migration.name}" failed, and changed nothing: ${error.message}.${advice}`);
  });
  await connection`insert into drizzle.own_migrations (name, hash) values (${migration.name}, ${hashOf(migration)})`;
}
