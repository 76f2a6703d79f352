import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { type MigrationMeta, readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/postgres-js';
import { migrate as applyMigrations } from 'drizzle-orm/postgres-js/migrator';
import postgres, { type ReservedSql, type Sql } from 'postgres';
import { SetupError } from '@/lib/platform/config/environment';
import { VERSION } from '@/lib/platform/fleet/version';
import { databaseUrl } from './connections';
import { finishOwnMigrations } from './own-migrations';
import { requireFitDatabase } from './requirements';
import { APP_ROLE, type Database } from './scopes';
import { liftTimeLimits } from './time-limits';

// Not `new URL(…)`, which the bundler would take for a file to bundle.
const migrationsFolder = path.join(/* turbopackIgnore: true */ fileURLToPath(import.meta.url), '../../../../drizzle');

const APPEND_ONLY_TABLES = ['audit_records', 'documents'];

/** The name of the advisory lock that is held while a database's tables change. */
export const MIGRATION_LOCK = 'galleria.migrate';

type Connection = Sql | ReservedSql;
export type Migration = MigrationMeta;

export const knownMigrations = (): Migration[] => readMigrationFiles({ migrationsFolder });

/** Both by the time stamps that the journal gives them. */
export const newestMigration = (): number => Math.max(...knownMigrations().map(({ folderMillis }) => folderMillis));

export async function newestApplied(connection: Connection): Promise<number> {
  const hasRecord = (await connection`select where to_regclass('drizzle.__drizzle_migrations') is not null`).length > 0;
  if (!hasRecord) return 0;
  const [newest] = await connection<{ at: number }[]>`
    select coalesce(max(created_at), 0)::float8 as at from drizzle.__drizzle_migrations`;
  return newest?.at ?? 0;
}

/** Processes that start at once take turns, and all but the first find nothing to do. */
export async function migrate(database: Database = null): Promise<void> {
  const connection = postgres(databaseUrl(database), {
    max: 1,
    max_lifetime: null,
    connect_timeout: 10,
    onnotice: () => {},
  });
  try {
    await liftTimeLimits(connection);
    await connection`select pg_advisory_lock(hashtext(${MIGRATION_LOCK}))`;
    await requireFitDatabase(connection);
    if ((await newestApplied(connection)) > newestMigration()) {
      throw new SetupError(
        `A newer version of Galleria has migrated the database; upgrade this one, which is ${VERSION}.`,
      );
    }
    await prepareForMigrations(connection, databaseUrl(database));
    await applyMigrations(drizzle(connection), { migrationsFolder });
    await connection.begin(finishOwnMigrations);
    await grantScopedTables(connection);
  } finally {
    await connection.end();
  }
}

/** Makes the role and the queue that migrations refer to. It cannot be part of a transaction. */
export async function prepareForMigrations(connection: Connection, url: string): Promise<void> {
  await ensureAppRole(connection);
  // Loaded here, since a web server has no other use for the queue's library.
  const { runMigrations: migrateQueue } = await import('graphile-worker');
  const { queueLogger } = await import('@/lib/platform/jobs/queue-logger');
  await migrateQueue({ connectionString: url, logger: queueLogger });
}

/** Drizzle's migrator applies all that it has, and commits. This keeps the same record, and does neither. */
export async function applyInTransaction(connection: Connection, migrations: Migration[]): Promise<void> {
  await connection`create schema if not exists drizzle`;
  await connection`
    create table if not exists drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint)`;
  for (const { sql: statements, hash, folderMillis } of migrations) {
    for (const statement of statements) await connection.unsafe(statement);
    await connection`insert into drizzle.__drizzle_migrations (hash, created_at) values (${hash}, ${folderMillis})`;
  }
}

/** Roles belong to the cluster, so another database's migration may have made this one, or be making it now. */
async function ensureAppRole(connection: Connection): Promise<void> {
  await connection.unsafe(`do $$ begin
    begin
      if to_regrole('${APP_ROLE}') is null then create role ${APP_ROLE} nologin; end if;
    exception when duplicate_object or unique_violation then null;
    end;
    if not has_schema_privilege('${APP_ROLE}', 'public', 'usage') then grant usage on schema public to ${APP_ROLE}; end if;
    if not has_database_privilege('${APP_ROLE}', current_database(), 'temp') then
      execute format('grant temporary on database %I to ${APP_ROLE}', current_database());
    end if;
    begin
      set local role ${APP_ROLE};
    exception when insufficient_privilege then
      grant ${APP_ROLE} to current_user;
    end;
  end $$`);
}

/** Access follows the policy: a table that lacks one stays closed to requests instead of open to all stores. */
export async function grantScopedTables(connection: Connection): Promise<void> {
  const tables = await connection<{ name: string }[]>`
    select relname as name from pg_policy join pg_class on pg_class.oid = polrelid
    where relnamespace = 'public'::regnamespace and polname in ('store_scope', 'pool_scope', 'catalog_scope')
      and not has_table_privilege(${APP_ROLE}::name, polrelid, 'select')`;
  for (const { name } of tables) {
    const rights = APPEND_ONLY_TABLES.includes(name) ? 'select, insert' : 'select, insert, update, delete';
    await connection`grant ${connection.unsafe(rights)} on ${connection(name)} to ${connection(APP_ROLE)}`;
  }
}
