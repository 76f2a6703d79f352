import postgres, { type Sql } from 'postgres';
import { environment } from '@/lib/platform/config/environment';
import { processWide } from '@/lib/platform/process-wide';
import { APP_ROLE } from './scopes';

interface Connections {
  url?: string;
  /** Logs in as the tables' owner. */
  owner?: Sql;
  /** Every connection starts out in the restricted role. */
  app?: Sql;
  /** The same, for reads alone: they take no locks, so writes that wait for one cannot hold them up. */
  reader?: Sql;
}

const connections = processWide<Connections>('connections', () => ({}));
const asText = (value: string): string => value;
// Dates, numerics and JSON, which Drizzle converts itself.
const convertedByDrizzle = [1082, 1083, 1114, 1115, 1182, 1184, 1185, 1231];
const json = [114, 3802];

/** For the embedded database, whose address is known only once it has started. */
export function setDatabaseUrl(url: string): void {
  connections.url = url;
}

export function databaseUrl(): string {
  const url = connections.url ?? environment().DATABASE_URL;
  if (!url) throw new Error('No database has been started');
  return url;
}

function openPool(max: number, parameters: Record<string, string>): Sql {
  const pool = postgres(databaseUrl(), {
    max,
    connect_timeout: 10,
    onnotice: () => {},
    // Compiling a query takes longer than any of ours runs.
    connection: { application_name: 'galleria', jit: 'off', ...parameters },
  });
  for (const type of convertedByDrizzle) pool.options.parsers[type] = asText;
  for (const type of [...convertedByDrizzle, ...json]) pool.options.serializers[type] = asText;
  return pool;
}

export function ownerPool(): Sql {
  connections.owner ??= openPool(6, {});
  return connections.owner;
}

export function appPool(): Sql {
  connections.app ??= openPool(10, { role: APP_ROLE });
  return connections.app;
}

export function readerPool(): Sql {
  connections.reader ??= openPool(8, { role: APP_ROLE });
  return connections.reader;
}

export async function closeConnections(): Promise<void> {
  const pools = [connections.owner, connections.app, connections.reader];
  connections.owner = connections.app = connections.reader = undefined;
  await Promise.all(pools.map((pool) => pool?.end({ timeout: 2 })));
}

export function isDatabaseUp(): Promise<boolean> {
  return readerPool()`select`.then(
    () => true,
    () => false,
  );
}
