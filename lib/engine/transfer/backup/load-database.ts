import { pipeline } from 'node:stream/promises';
import { applyInTransaction, grantScopedTables, type Migration } from '@/lib/platform/db/migrate';
import { applyOwnMigrations, finishOwnMigrations } from '@/lib/platform/db/own-migrations';
import { type Connection, copyTarget, quoted, tablesOf } from './connection';
import { fault } from './faults';
import { type DumpedDatabase, jobsEntry, tableEntry } from './manifest';
import type { Backup } from './open-backup';
import type { Progress } from './progress';
import { BACKUP_JOB, BACKUP_SCHEDULE, loadJobs } from './queue';

/** Indexes and foreign keys take the rest. */
const SHARE_OF_ROWS = 0.7;

export interface Load {
  backup: Backup;
  dumped: DumpedDatabase;
  /** Null for the main database. */
  storeId: string | null;
  /** All that this version has. */
  migrations: Migration[];
  onProgress: Progress;
}

/**
 * Makes the tables as they were when the backup was taken, fills them, and brings them up to date, all in the caller's
 * transaction. Statements come from this version's migrations and the catalogue: the file gives only names and rows.
 * It answers with the tables and columns that no migration makes.
 */
export async function loadDatabase(sql: Connection, load: Load): Promise<string[]> {
  const { backup, dumped, storeId, migrations, onProgress } = load;
  await applyInTransaction(sql, migrations.slice(0, dumped.migrations.length));
  await applyOwnMigrations(sql, dumped.ownMigrations);
  const strangers = await makeRoomForStrangers(sql, dumped);
  await withoutChecks(sql, () => loadTables(sql, load));
  for (const [name, value] of Object.entries(dumped.sequences))
    await sql`select setval(to_regclass(${`public.${quoted(name)}`}), ${value}::bigint)`;
  await loadJobs(sql, backup.entry(jobsEntry(storeId)).read());
  await applyInTransaction(sql, migrations.slice(dumped.migrations.length));
  await finishOwnMigrations(sql);
  await grantScopedTables(sql);

  // Meilisearch holds another moment's products, or none. PostgreSQL answers until the worker has built them again.
  await sql`update search_indexes set built_at = null`;
  await sql`update mall_jobs set status = 'done', progress = 100
    where operation = ${BACKUP_JOB} and status in ('queued', 'running')`;
  await sql`update mall_job_runs set status = 'done' where job = ${BACKUP_SCHEDULE} and status = 'running'`;
  // No run is owed for the time since the backup. One of `backup` would delete an older backup that may be needed next.
  await sql`delete from schedule_clock`;
  await sql.unsafe(`analyze ${(await tablesOf(sql)).map(({ name }) => quoted(name)).join(', ')}`);
  await onProgress(1);
  return strangers;
}

/** What somebody has added by hand comes back as text, since its definition could only come from the file. */
async function makeRoomForStrangers(sql: Connection, { tables }: DumpedDatabase): Promise<string[]> {
  const made = new Map((await tablesOf(sql)).map(({ name, columns }) => [name, columns]));
  const strangers: string[] = [];
  for (const { name, columns } of tables) {
    const known = made.get(name);
    if (!known) await sql.unsafe(`create table public.${quoted(name)} ()`);
    const unknown = columns.filter((column) => !known?.includes(column));
    for (const column of unknown) await sql.unsafe(`alter table public.${quoted(name)} add ${quoted(column)} text`);
    strangers.push(...(known ? unknown.map((column) => `${name}.${column}`) : [name]));
  }
  return strangers;
}

/**
 * Only a superuser can tell PostgreSQL to pass over triggers and foreign keys, but their owner can take them away and
 * put them back. Indexes go with them, since one is quicker to build than to keep up.
 */
async function withoutChecks(sql: Connection, work: () => Promise<void>): Promise<void> {
  const checks = await sql<{ off: string; on: string }[]>`
    with tables as (select oid from pg_class where relnamespace = 'public'::regnamespace and relkind = 'r')
    select 1 as turn, format('alter table %s drop constraint %I', conrelid::regclass, conname) as off,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as "on"
    from pg_constraint where conrelid in (table tables) and (contype = 'f' or not convalidated)
    union all
    select 2, format('drop index %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
    from pg_index where indrelid in (table tables) and not indisunique and not indisexclusion
    union all
    select 3, format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
      format('alter table %s enable trigger %I', tgrelid::regclass, tgname)
    from pg_trigger where tgrelid in (table tables) and not tgisinternal and tgenabled = 'O'
    order by turn`;
  await sql.unsafe(checks.map(({ off }) => off).join(';\n'));
  await work();
  for (const { on } of checks.toReversed()) await sql.unsafe(on);
}

async function loadTables(sql: Connection, { backup, dumped, storeId, onProgress }: Load): Promise<void> {
  const tables = dumped.tables.map((table) => ({ ...table, entry: backup.entry(tableEntry(storeId, table.name)) }));
  const allBytes = tables.reduce((sum, { entry }) => sum + entry.bytes, 1);
  let doneBytes = 0;
  async function* reported(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const chunk of chunks) {
      doneBytes += chunk.length;
      await onProgress((SHARE_OF_ROWS * doneBytes) / allBytes);
      yield chunk;
    }
  }

  for (const table of tables) {
    // Migrations leave rows of their own, such as the first roles.
    await sql.unsafe(`delete from public.${quoted(table.name)}`);
    const copy = await sql.unsafe(`copy ${copyTarget(table)} from stdin`).writable();
    await pipeline(reported(table.entry.read()), copy);
    if (Object(copy).count !== table.rows) throw fault('altered');
  }
}
