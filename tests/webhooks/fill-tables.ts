import { sql } from 'drizzle-orm';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeTransaction } from '@/lib/platform/db/handles';

/** The endpoint is off, and the event passes for queued, so the worker leaves these rows alone. */
export async function fillTables(store) {
  const url = 'https://app.test/';
  const { id } = await store.admin.post('/admin/webhooks', { name: 'App', url, events: ['stock.low'], isOn: false });
  await store.admin.post('/admin/custom-panels', { name: 'App', url, place: 'sidebar', roles: ['orders'] });
  await storeTransaction(await storeById(store.id), async (db) => {
    await db.execute(sql`select set_config('galleria.webhooks_queued', ${store.id}, true)`);
    await db.execute(sql`insert into webhook_events (type, subject_id) values ('stock.low', ${id})`);
    await db.execute(sql`insert into webhook_deliveries (endpoint_id, type, label) values (${id}, 'stock.low', '')`);
  });
}
