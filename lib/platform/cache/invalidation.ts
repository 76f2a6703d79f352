import { sql } from 'drizzle-orm';
import { ownerPool } from '@/lib/platform/db/connections';
import type { Db } from '@/lib/platform/db/handles';
import { processWide } from '@/lib/platform/process-wide';

/** What changed, named with its scope. */
export type CacheTag = `${'store' | 'catalog' | 'settings'}:${string}`;
/** Hears a tag, or `everything` when some may have been missed. */
type Subscriber = (tag: CacheTag | 'everything') => void;

const CHANNEL = 'galleria_cache';
const subscribers = processWide('cacheSubscribers', () => new Set<Subscriber>());

export function onInvalidation(subscriber: Subscriber): void {
  subscribers.add(subscriber);
}

export function invalidateHere(tag: CacheTag | 'everything'): void {
  for (const subscriber of subscribers) subscriber(tag);
}

/** PostgreSQL delivers these on commit, so no process drops a page for a change that is rolled back. */
export async function announce(db: Db, tags: CacheTag[]): Promise<void> {
  await db.execute(sql`select pg_notify(${CHANNEL}, tag) from unnest(${sql.param(tags)}::text[]) as tag`);
}

export async function listenForInvalidations(): Promise<void> {
  await ownerPool().listen(
    CHANNEL,
    (tag) => invalidateHere(tag as CacheTag),
    () => invalidateHere('everything'),
  );
}
