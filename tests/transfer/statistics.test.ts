import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb, storeTransaction } from '@/lib/platform/db/handles';
import { refreshStatistics } from '@/lib/platform/db/statistics';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';
import { csv, importFile } from './importing';

test('the planner knows of a large import by the time that it is done', async () => {
  const store = await openStore();
  const rows = Array.from({ length: 1100 }, (_, index) => `p${index},P,1`);
  expect(await importFile(store, csv('Handle,Title,Price', ...rows))).toMatchObject({ products: 1100 });

  const [{ known }] = await mallDb().execute(sql`
    select most_common_vals::text as known from pg_stats where tablename = 'listings' and attname = 'store_id'`);
  expect(known).toContain(store.id);
  expect((await store.guest.get('/products')).total).toBe(1100);
});

test("refreshing statistics leaves a transaction behind its store's walls", async () => {
  await addProduct(await openStore());
  const seen = await storeTransaction(await storeById((await openStore()).id), async (db) => {
    await refreshStatistics(db, 1000, { products: ['id'] });
    return db.execute(sql`select id from products`);
  });
  expect(seen).toHaveLength(0);
});
