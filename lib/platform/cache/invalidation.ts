import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import { closeWithConnections, isKnownAway, poolOf } from '@/lib/platform/db/connections';
import type { Db } from '@/lib/platform/db/handles';
import { Lifeline } from '@/lib/platform/db/lifeline';
import type { Database } from '@/lib/platform/db/scopes';
import { processWide } from '@/lib/platform/process-wide';

/**
 * What changed, named with its scope, which for `tax` is a pool and for `fields` any scope. `directory` is the mall's
 * stores: their status, hostnames and sharing. `everything` is also heard when some tags may have been missed.
 */
export type CacheTag = `${'store' | 'catalog' | 'settings' | 'tax' | 'fields'}:${string}` | 'directory' | 'everything';
type Subscriber = (tag: CacheTag) => void;

const CHANNEL = 'galleria_cache';
const subscribers = processWide('cacheSubscribers', () => new Set<Subscriber>());

export function onInvalidation(subscriber: Subscriber): void {
  subscribers.add(subscriber);
}

export function invalidateHere(tag: CacheTag): void {
  for (const subscriber of subscribers) subscriber(tag);
}

/** PostgreSQL delivers these on commit, so no process drops a page for a change that is rolled back. */
export async function announce(db: Db, tags: CacheTag[]): Promise<void> {
  await db.execute(sql`select pg_notify(${CHANNEL}, tag) from unnest(${sql.param(tags)}::text[]) as tag`);
}

const listeners = processWide('cacheListeners', () => new Map<Database, Promise<unknown>>());

/** Each database has its own listener. Asking again for one that is listening costs nothing. */
export async function listenForInvalidations(database: Database = null): Promise<void> {
  const listener = listeners.get(database) ?? listenTo(database);
  listeners.set(database, listener);
  await listener.catch((error: unknown) => {
    listeners.delete(database);
    throw error;
  });
}

export const isListening = (database: Database): boolean => listeners.has(database);

function listenTo(database: Database): Promise<unknown> {
  // Looking its stores up again is what turns their pages into a 503, and the other stores' pages are still right.
  const onMissed = (): void => invalidateHere(database && isKnownAway(database) ? 'directory' : 'everything');
  const lifeline = new Lifeline(database, { channel: CHANNEL, hear, onMissed });
  closeWithConnections(database, () => {
    listeners.delete(database);
    return lifeline.end();
  });
  return lifeline.opened;
}

const MARK = 'mark:';
const LONGEST_CATCH_UP_MS = 2000;
const awaitedMarks = processWide('cacheMarks', () => new Map<string, () => void>());

function hear(message: string): void {
  if (message.startsWith(MARK)) awaitedMarks.get(message)?.();
  else invalidateHere(message as CacheTag);
}

/**
 * Resolves once this process has heard of all that was committed before the call. Notifications arrive in the order of
 * their commits, so it sends one of its own and waits for that.
 */
export async function catchUp(database: Database): Promise<void> {
  if (!listeners.has(database)) return;
  const mark = MARK + randomUUID();
  const heard = new Promise<boolean>((resolve) => awaitedMarks.set(mark, () => resolve(true)));
  try {
    await poolOf('owner', database)`select pg_notify(${CHANNEL}, ${mark})`;
    if (!(await Promise.race([heard, sleep(LONGEST_CATCH_UP_MS, false, { ref: false })]))) invalidateHere('everything');
  } finally {
    awaitedMarks.delete(mark);
  }
}
