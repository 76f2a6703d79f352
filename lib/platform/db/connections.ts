import postgres, { type Sql } from 'postgres';
import { environment } from '@/lib/platform/config/environment';
import { unseal } from '@/lib/platform/config/sealing';
import { processWide } from '@/lib/platform/process-wide';
import { APP_ROLE, type Database } from './scopes';

/** A database of this name lies on the main one's server. Any other store's own is a sealed address. */
export const OWN_DATABASE_PREFIX = 'galleria_store_';

// Statements outside a transaction have pools of their own, so transactions that wait for a lock cannot hold them up.
const poolKinds = {
  owner: { max: 4, role: undefined },
  ownerTransactions: { max: 6, role: undefined },
  reader: { max: 8, role: APP_ROLE },
  app: { max: 10, role: APP_ROLE },
};

const connections = processWide<{ url?: string; pools: Map<string, Sql> }>('connections', () => ({ pools: new Map() }));

/** What the lifelines (`lifeline.ts`) have found, and how to end them. */
const watch = processWide('databaseWatch', () => ({
  away: new Set<Database>(),
  outages: new Map<Database, number>(),
  ends: new Map<Database, () => Promise<void>>(),
}));

const asText = (value: string): string => value;
// Dates, numerics and JSON, which Drizzle converts itself.
const convertedByDrizzle = [1082, 1083, 1114, 1115, 1182, 1184, 1185, 1231];
const json = [114, 3802];

/** For the embedded database, whose address is known only once it has started. */
export function setDatabaseUrl(url: string): void {
  connections.url = url;
}

/** For a worker, before its first transaction. Connections are opened only as they are needed. */
export function allowTransactions(most: number): void {
  poolKinds.app.max = most;
}

export function databaseUrl(database: Database = null): string {
  const main = connections.url ?? environment().DATABASE_URL;
  if (!main) throw new Error('No database has been started');
  if (!database) return main;
  return database.startsWith(OWN_DATABASE_PREFIX)
    ? Object.assign(new URL(main), { pathname: database }).href
    : unseal(database);
}

export const secondsToConnect = (database: Database): number => (database ? 3 : 10);

// The default grows to 20 seconds, for which a request would wait before it heard that the database is away.
const backoff = (retries: number): number => Math.min(retries / 20, 0.5);

/** For a session's advisory lock, and short queries beside it. One that falls silent is replaced. */
export const lockKeeper = (url: string): Sql =>
  postgres(url, {
    ...{ max: 1, max_lifetime: null, backoff, onnotice: () => {} },
    ...{ connect_timeout: 10, query_timeout: 10, cancel_timeout: 2 },
  });

function openPool(kind: keyof typeof poolKinds, database: Database): Sql {
  const { max, role } = poolKinds[kind];
  const pool = postgres(databaseUrl(database), {
    max,
    connect_timeout: secondsToConnect(database),
    // A mall can have many stores' databases, most of them idle.
    idle_timeout: database ? 20 : undefined,
    backoff,
    onnotice: () => {},
    // Compiling a query takes longer than any of ours runs.
    connection: { application_name: 'galleria', jit: 'off', ...(role && { role }) },
  });
  for (const type of convertedByDrizzle) pool.options.parsers[type] = asText;
  for (const type of [...convertedByDrizzle, ...json]) pool.options.serializers[type] = asText;
  if (isKnownAway(database)) void pool.end({ timeout: 0 });
  return pool;
}

/** The one place where a store's database becomes a connection. */
export function poolOf(kind: keyof typeof poolKinds, database: Database = null): Sql {
  const key = `${kind} ${database}`;
  const pool = connections.pools.get(key) ?? openPool(kind, database);
  connections.pools.set(key, pool);
  return pool;
}

export function poolUse(): { kind: string; isMain: boolean; stats: Sql['stats'] }[] {
  return [...connections.pools].map(([key, { stats }]) => {
    const [kind = '', database] = key.split(' ');
    return { kind, isMain: database === 'null', stats };
  });
}

/** Of one database, or all. The next caller gets new ones. */
function takePools(database?: Database): Sql[] {
  const taken = [...connections.pools].filter(([key]) => database === undefined || key.endsWith(` ${database}`));
  for (const [key] of taken) connections.pools.delete(key);
  return taken.map(([, pool]) => pool);
}

/** To one store's own database, or all. */
export async function closeConnections(database?: string): Promise<void> {
  const watched = [...watch.ends].filter(([one]) => !database || one === database);
  for (const [one] of watched) {
    watch.ends.delete(one);
    watch.away.delete(one);
  }
  const pools = takePools(database);
  await Promise.all([...watched.map(([, end]) => end()), ...pools.map((pool) => pool.end({ timeout: 2 }))]);
}

export function closeWithConnections(database: Database, end: () => Promise<void>): void {
  watch.ends.set(database, end);
}

export const isKnownAway = (database: Database = null): boolean => watch.away.has(database);

export const outagesOf = (database: Database): number => watch.outages.get(database) ?? 0;

/** All that waits for this database fails now, and all that is asked of it fails at once, until `noteBack`. */
export function noteAway(database: Database): void {
  watch.away.add(database);
  watch.outages.set(database, outagesOf(database) + 1);
  for (const pool of takePools(database)) void pool.end({ timeout: 0 });
}

export function noteBack(database: Database): void {
  watch.away.delete(database);
  takePools(database);
}

export function isDatabaseUp(database: Database = null): Promise<boolean> {
  return poolOf('owner', database)`select`.then(
    () => true,
    () => false,
  );
}
