import { sql } from 'drizzle-orm';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeTransaction } from '@/lib/platform/db/handles';

export async function fillTables(store) {
  await storeTransaction(await storeById(store.id), (db) => db.execute(sql`insert into segments (name) values ('A')`));
}
