import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { searchChanges, searchIndexes } from '@/lib/engine/search/text/schema';
import { isReachable, readStoreEntries, storeById } from '@/lib/engine/tenancy/read-store';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';
import { visitDatabases } from '@/lib/platform/db/visit';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { log } from '@/lib/platform/log';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { endRest } from './back-end';
import { hasIndex, indexNameOf, meilisearch, usesMeilisearch } from './client';
import { buildIndex, updateIndex } from './write-index';

/** `note_search_changes` names it too. Its jobs take turns, so no two write one index, and mail never waits for them. */
const LANE = 'search-index';

export const queueSync = (db: Db, storeId: string): Promise<void> => runLater(db, storeId, syncSearchIndex, [{}], LANE);

/**
 * A write that began before the store had an index has noted no changes, so the first build must come after it. Each
 * write holds the catalogue's lock in shared mode. The wait is short, since new writes queue behind it.
 */
async function waitForEarlierWrites({ step, store }: StoreContext): Promise<void> {
  await step(async ({ db }) => {
    await db.execute(sql`set local lock_timeout = '1s'`);
    await db.execute(sql`select pg_advisory_xact_lock(uuid_hash_extended(${store.catalogId}::uuid, 0))`);
  });
}

async function sync(context: StoreContext): Promise<void> {
  const { db, step, store } = context;
  const { builtAt, rebuildsWanted } = onlyRow(await db.select().from(searchIndexes));
  const exists = await hasIndex(meilisearch('job'), indexNameOf(store.id));
  if (!builtAt) await waitForEarlierWrites(context);
  // A build puts an empty index in the lost one's place, to swap with. That must not pass for the real one.
  else if (!exists) await step((inside) => inside.db.update(searchIndexes).set({ builtAt: null }));
  // Read before the products are, so a change that commits meanwhile stays for the next job.
  const changes = await db.select().from(searchChanges);

  const isWhole = !builtAt || !exists || rebuildsWanted > 0 || changes.some(({ productId }) => productId === null);
  if (isWhole) await buildIndex({ ...context, store: await storeById(store.id) });
  else await updateIndex(context, [...new Set(changes.flatMap(({ productId }) => productId ?? []))]);

  // The step is refused if the store has changed its catalogue meanwhile, and the job then starts again.
  await step(async (inside) => {
    const done = sql.param(changes.map(({ sequence }) => sequence));
    await inside.db.delete(searchChanges).where(sql`${searchChanges.sequence} in (select unnest(${done}::bigint[]))`);
    await inside.db.update(searchIndexes).set({
      builtAt: isWhole ? new Date() : builtAt,
      updatedAt: new Date(),
      rebuildsWanted: sql`${searchIndexes.rebuildsWanted} - ${rebuildsWanted}`,
      hasFailed: false,
    });
  });
  endRest();
}

export const syncSearchIndex = defineOperation({
  name: 'syncSearchIndex',
  summary: "Bring the store's index in Meilisearch up to date",
  access: 'system',
  callsOut: true,
  input: z.object({}),
  output: z.object({}),
  async run(context) {
    if (!usesMeilisearch()) return {};
    await context.step(({ db }) => db.insert(searchIndexes).values({}).onConflictDoNothing());
    // Not left to the queue, whose retries grow to hours apart. `tendSearchIndexes` tries again each minute.
    await sync(context).catch(async (err: unknown) => {
      log.warn({ err, store: context.store.slug }, 'Could not bring a search index up to date');
      await context.step(({ db }) => db.update(searchIndexes).set({ hasFailed: true }));
    });
    return {};
  },
});

/** Queues a job for each of these stores whose index is missing or behind. */
export async function tendIndexesOf(stores: Scope[]): Promise<void> {
  const stats = await meilisearch('job')
    .getStats()
    .catch((err: unknown) => log.warn({ err }, 'Meilisearch does not answer'));
  if (!stats) return;
  await visitDatabases(stores, async (db, there) => {
    const rows = await db.execute<{ id: string }>(sql`
      select store_id as id from search_indexes where built_at is not null and rebuilds_wanted = 0 and not has_failed
        and not exists (select from search_changes where search_changes.store_id = search_indexes.store_id)`);
    const current = new Set(rows.map(({ id }) => id));
    for (const { id } of there) if (!current.has(id) || !stats.indexes[indexNameOf(id)]) await queueSync(db, id);
    return [];
  });
}

export const tendSearchIndexes = defineOperation({
  name: 'tendSearchIndexes',
  summary: 'Give new stores an index in Meilisearch, and let the others catch up after a failure',
  scope: 'mall',
  access: 'system',
  schedule: '* * * * *',
  input: z.object({}),
  output: z.object({}),
  async run({ db }) {
    if (usesMeilisearch()) {
      await tendIndexesOf(await readStoreEntries(db, isReachable));
      return {};
    }
    // Without their rows nothing notes changes, and the indexes are built afresh if Meilisearch comes back.
    await visitDatabases(await readStoreEntries(db, undefined), async (there) => {
      await there.delete(searchIndexes);
      await there.delete(searchChanges);
      return [];
    });
    return {};
  },
});
