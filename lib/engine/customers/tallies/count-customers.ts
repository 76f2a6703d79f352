import { sql } from 'drizzle-orm';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { customerTallies } from './schema';

export async function countCustomers(db: Db): Promise<number> {
  return onlyRow(await db.select({ total: sql<number>`coalesce(sum(change), 0)::int` }).from(customerTallies)).total;
}
