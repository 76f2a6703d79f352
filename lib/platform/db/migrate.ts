import { fileURLToPath } from 'node:url';
import { drizzle } from 'drizzle-orm/postgres-js';
import { migrate as applyMigrations } from 'drizzle-orm/postgres-js/migrator';
import { runMigrations as migrateQueue } from 'graphile-worker';
import postgres, { type Sql } from 'postgres';
import { queueLogger } from '@/lib/platform/jobs/queue-logger';
import { databaseUrl } from './connections';
import { APP_ROLE } from './scopes';

const migrationsFolder = fileURLToPath(new URL('../../../drizzle', import.meta.url));

export async function migrate(): Promise<void> {
  const connection = postgres(databaseUrl(), { max: 1, onnotice: () => {} });
  try {
    await connection`select pg_advisory_lock(hashtext('galleria.migrate'))`;
    await ensureAppRole(connection);
    await migrateQueue({ connectionString: databaseUrl(), logger: queueLogger });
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
    await connection`grant select, insert, update, delete on ${connection(name)} to ${connection(APP_ROLE)}`;
  }
}
