import { setTimeout as sleep } from 'node:timers/promises';
import { onlyRow } from '@/lib/platform/db/columns';
import { MIGRATION_LOCK, prepareForMigrations } from '@/lib/platform/db/migrate';
import { requireFitDatabase } from '@/lib/platform/db/requirements';
import { type Connection, connect, type Session, tablesOf } from './connection';
import { asProblem, fault } from './faults';

// The connections of a mall that has just stopped take a moment to go.
const WAIT_FOR_OTHERS = { tries: 10, milliseconds: 200 };
const OLDEST_POSTGRES = 15;

/** A database to restore into. No mall is running on it, and none can start until it is closed. */
export interface Target extends Session {
  /** Its server and name, without the password. */
  label: string;
  /** Begins the transaction, and drops Galleria's tables in it. */
  begin(): Promise<void>;
  /** The own databases of the stores that it holds now. */
  ownDatabases: string[];
}

function labelOf(url: string): string {
  const { host, pathname } = new URL(url);
  return host + pathname;
}

/** It writes nothing. */
export async function claimTarget(url: string, { overwrite }: { overwrite: boolean }): Promise<Target> {
  const label = labelOf(url);
  let session: Session | undefined;
  try {
    session = await connect(url, 'restore');
    const { sql } = session;
    await requireFit(sql, label);
    await requireFitDatabase(sql);
    await requireAlone(sql, label);
    const names = (await tablesOf(sql)).map(({ name }) => name);
    const isGallerias = ['stores', 'store_settings', 'staff'].every((name) => names.includes(name));
    if (names.length > 0 && !isGallerias) throw fault('foreignTables', { database: label });
    const holdsData = isGallerias && (await sql`select from store_settings union select from staff`).length > 0;
    if (holdsData && !overwrite) throw fault('databaseHoldsData', { database: label });

    const owned = isGallerias ? await sql<{ database: string | null }[]>`select database from stores` : [];
    async function begin(): Promise<void> {
      await prepareForMigrations(sql, url);
      await sql`begin`;
      await sql`set local lock_timeout = '30s'`;
      if (isGallerias) await dropEverything(sql);
      await sql`drop schema if exists drizzle, galleria_fleet cascade`;
    }
    return { ...session, label, begin, ownDatabases: owned.flatMap(({ database }) => database ?? []) };
  } catch (error) {
    await session?.close();
    throw asProblem(error, 'targetUnreached', { database: label });
  }
}

async function requireFit(sql: Connection, label: string): Promise<void> {
  const { isFit } = onlyRow(
    await sql<{ isFit: boolean }[]>`select current_setting('server_encoding') = 'UTF8'
      and current_setting('server_version_num')::int / 10000 >= ${OLDEST_POSTGRES} as "isFit"`,
  );
  if (!isFit) throw fault('targetUnfit', { database: label, version: OLDEST_POSTGRES });
}

/** Each of a mall's processes names itself to PostgreSQL, on whichever machine it runs. */
async function requireAlone(sql: Connection, label: string): Promise<void> {
  for (let tries = 0; tries < WAIT_FOR_OTHERS.tries; tries += 1) {
    const { isAlone } = onlyRow(
      await sql<{ isAlone: boolean }[]>`select pg_try_advisory_lock(hashtext(${MIGRATION_LOCK})) and not exists (
        select from pg_stat_activity
        where datname = current_database() and pid <> pg_backend_pid() and application_name like 'galleria%'
      ) as "isAlone"`,
    );
    if (isAlone) return;
    await sleep(WAIT_FOR_OTHERS.milliseconds);
  }
  throw fault('inUse', { database: label });
}

/** The schema itself, its extensions and others' functions may be an administrator's, and stay. */
async function dropEverything(sql: Connection): Promise<void> {
  const drops = await sql<{ statement: string }[]>`
    select format('drop %s if exists %s cascade', type, identity) as statement
    from pg_depend member, pg_identify_object(classid, objid, 0)
    where refclassid = 'pg_namespace'::regclass and refobjid = 'public'::regnamespace
      and (classid in ('pg_class'::regclass, 'pg_type'::regclass) or classid = 'pg_proc'::regclass
        and objid in (select oid from pg_proc where pg_has_role(proowner, 'usage')))
      and not exists (select from pg_depend part
        where (part.classid, part.objid) = (member.classid, member.objid) and part.deptype in ('e', 'i'))
    order by type = 'table' desc`;
  await sql.unsafe(drops.map(({ statement }) => statement).join(';\n'));
}
