import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { visitEveryDatabase } from '@/lib/engine/tenancy/every-database';
import { defineOperation } from '@/lib/platform/operations/define';

/** One statement, so a reader sees either the rows or their sum. It passes over those that another is adding up. */
const sumUp = (table: string, keys: string): SQL =>
  sql.raw(`
    with parts as (
      delete from ${table} where ctid = any(array(
        select ctid from ${table} where (${keys}) in (select ${keys} from ${table} group by ${keys} having count(*) > 1)
        for update skip locked))
      returning *)
    insert into ${table} (${keys}, change) select ${keys}, sum(change) from parts group by ${keys} having sum(change) <> 0`);

export const sumTallies = defineOperation({
  name: 'sumTallies',
  summary: 'Add up the tallies of orders and customers, so that counting them stays quick',
  scope: 'mall',
  access: 'system',
  schedule: '* * * * *',
  callsOut: true,
  input: z.object({}),
  output: z.object({}),
  async run() {
    await visitEveryDatabase(async (db) => {
      await db.execute(
        sumUp('order_tallies', 'store_id, status, payment_status, needs_attention, needs_shipping, needs_refund'),
      );
      await db.execute(sumUp('customer_tallies', 'pool_id'));
      return [];
    });
    return {};
  },
});
