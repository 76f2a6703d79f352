import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { ownDatabases } from '@/lib/engine/tenancy/read-store';
import { announce, type CacheTag, invalidateHere } from '@/lib/platform/cache/invalidation';
import { onlyRow } from '@/lib/platform/db/columns';
import { type Db, mallDb, mallTransaction } from '@/lib/platform/db/handles';
import type { Database } from '@/lib/platform/db/scopes';
import { refreshStatistics } from '@/lib/platform/db/statistics';
import { log } from '@/lib/platform/log';
import { defineOperation } from '@/lib/platform/operations/define';
import { writeAllEntries, writeEntriesOf } from './write-entries';

/** A smaller store's lists are read as quickly from the catalogue itself. `note_list_change` knows this figure too. */
export const FEWEST_KEPT = 500;
const MOST_ROUNDS = 20;

type Change = { store: string | null; ids: string[] | null };

async function countListings(db: Db, storeId: string, catalogId: string): Promise<number> {
  const rows = await db.execute<{ count: number }>(sql`
    select count(*)::int from (select from listings where (store_id, catalog_id) = (${storeId}::uuid, ${catalogId}::uuid)
      limit ${FEWEST_KEPT}) as some_of_them`);
  return onlyRow(rows).count;
}

/**
 * The changes are taken before the catalogue is read. So one that commits meanwhile stays noted, whether or not it has
 * been seen. Answers with the stores whose lists were not kept before.
 */
async function takeChangesIn(db: Db, catalogId: string): Promise<string[]> {
  const changes = await db.execute<Change>(sql`
    delete from list_changes where catalog_id = ${catalogId} returning only_store as store, product_ids::text[] as ids`);
  const kept = await db.execute<{ id: string }>(
    sql`select store_id as id from kept_lists where catalog_id = ${catalogId}`,
  );
  const keptIds = new Set(kept.map(({ id }) => id));
  const added: string[] = [];
  let written = 0;
  for (const storeId of [...new Set([...keptIds, ...changes.flatMap(({ store }) => store ?? [])])].sort()) {
    const own = changes.filter(({ store }) => (store ?? storeId) === storeId);
    if (own.length === 0) continue;
    // While a store moves to another catalogue, the keepers of both may come to it.
    await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`lists of ${storeId}`}, 0))`);
    const isNew = !keptIds.has(storeId);
    if (isNew && (await countListings(db, storeId, catalogId)) < FEWEST_KEPT) continue;
    if (isNew || own.some(({ ids }) => ids === null)) {
      await writeAllEntries(db, storeId);
      written += FEWEST_KEPT;
    } else {
      const productIds = [...new Set(own.flatMap(({ ids }) => ids ?? []))];
      await writeEntriesOf(db, storeId, productIds);
      written += productIds.length < FEWEST_KEPT ? 0 : productIds.length;
    }
    if (isNew) added.push(storeId);
  }
  for (const storeId of added) {
    await db.execute(sql`insert into kept_lists (store_id, catalog_id) values (${storeId}, ${catalogId})
      on conflict (store_id) do update set catalog_id = excluded.catalog_id`);
  }
  await refreshStatistics(db, written, {
    list_entries: [
      'store_id',
      'category_id',
      'product_id',
      'published',
      'is_on_sale',
      'is_in_stock',
      'price',
      'name_key',
    ],
  });
  return added;
}

/** Whoever finds another at work leaves, since that one looks again when it has committed. */
export async function keepListsOf(catalogId: string, database: Database): Promise<void> {
  for (let round = 0; round < MOST_ROUNDS; round += 1) {
    const tags = await mallTransaction(async (db) => {
      const [turn] = await db.execute<{ isOurs: boolean }>(
        sql`select pg_try_advisory_xact_lock(hashtextextended(${`lists in ${catalogId}`}, 0)) as "isOurs"`,
      );
      if (!turn?.isOurs) return undefined;
      await db.execute(sql`set local work_mem = '64MB'`);
      const settings = (await takeChangesIn(db, catalogId)).map((id): CacheTag => `settings:${id}`);
      if (settings.length > 0) await announce(db, settings);
      return settings;
    }, database);
    if (!tags) return;
    for (const tag of tags) invalidateHere(tag);
    const waiting = await mallDb(database).execute(
      sql`select from list_changes where catalog_id = ${catalogId} and not is_of_sales limit 1`,
    );
    if (waiting.length === 0) return;
  }
}

/** `note_list_change` queues it. */
export const keepLists = defineOperation({
  name: 'keepLists',
  summary: "Bring the kept lists of this store's catalogue up to date",
  access: 'system',
  // It writes for the store's siblings too, in transactions of its own.
  callsOut: true,
  input: z.object({}),
  output: z.object({}),
  async run({ store }) {
    await keepListsOf(store.catalogId, store.database);
    return {};
  },
});

export const tendLists = defineOperation({
  name: 'tendLists',
  summary: 'Let kept lists take in new sales, and start keeping those of stores that have grown',
  scope: 'mall',
  access: 'system',
  schedule: '* * * * *',
  callsOut: true,
  input: z.object({}),
  output: z.object({}),
  async run() {
    for (const database of [null, ...(await ownDatabases())]) {
      try {
        const due = await mallDb(database).execute<{ id: string }>(
          sql`select distinct catalog_id as id from list_changes`,
        );
        for (const { id } of due) await keepListsOf(id, database);
      } catch (err) {
        if (!database) throw err;
        log.warn({ err }, "The lists in a store's own database could not be kept");
      }
    }
    return {};
  },
});
