import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { drizzle } from 'drizzle-orm/postgres-js';
import { migrate as applyMigrations } from 'drizzle-orm/postgres-js/migrator';
import { runMigrations as migrateQueue } from 'graphile-worker';
import postgres, { type Sql } from 'postgres';
import { queueLogger } from '@/lib/platform/jobs/queue-logger';
import { databaseUrl } from './connections';
import { APP_ROLE, type Database } from './scopes';

// Not `new URL(…)`, which the bundler would take for a file to bundle.
const migrationsFolder = path.join(/* turbopackIgnore: true */ fileURLToPath(import.meta.url), '../../../../drizzle');

const APPEND_ONLY_TABLES = ['audit_records', 'documents'];

export async function migrate(database: Database = null): Promise<void> {
  const connection = postgres(databaseUrl(database), { max: 1, connect_timeout: 10, onnotice: () => {} });
  try {
    await connection`select pg_advisory_lock(hashtext('galleria.migrate'))`;
    await ensureAppRole(connection);
    await migrateQueue({ connectionString: databaseUrl(database), logger: queueLogger });
    await applyMigrations(drizzle(connection), { migrationsFolder });
    await grantScopedTables(connection);
  } finally {
    await connection.end();
  }
}

/** Roles belong to the cluster, so another mall's database may have made this one already. */
async function ensureAppRole(connection: Sql): Promise<void> {
  await connection.unsafe(`do $$ begin
    if not exists (select from pg_roles where rolname = '${APP_ROLE}') then create role ${APP_ROLE} nologin; end if;
    begin
      set local role ${APP_ROLE};
    exception when insufficient_privilege then
      grant ${APP_ROLE} to current_user;
    end;
  end $$`);
}

/** Access follows the policy: a table that lacks one stays closed to requests instead of open to all stores. */
async function grantScopedTables(connection: Sql): Promise<void> {
  const tables = await connection<{ name: string }[]>`
    select relname as name from pg_policy join pg_class on pg_class.oid = polrelid
    where relnamespace = 'public'::regnamespace and polname in ('store_scope', 'pool_scope', 'catalog_scope')
      and not has_table_privilege(${APP_ROLE}::name, polrelid, 'select')`;
  for (const { name } of tables) {
    const rights = APPEND_ONLY_TABLES.includes(name) ? 'select, insert' : 'select, insert, update, delete';
    await connection`grant ${connection.unsafe(rights)} on ${connection(name)} to ${connection(APP_ROLE)}`;
  }
}
