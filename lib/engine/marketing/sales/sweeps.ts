import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { visitEveryDatabase } from '@/lib/engine/tenancy/every-database';
import { defineOperation } from '@/lib/platform/operations/define';

/** Apart from the count, so that a busy store keeps its cached pages between sales. */
export const showNewSales = defineOperation({
  name: 'showNewSales',
  summary: 'Drop the cached pages of every store whose sales figures have changed',
  scope: 'mall',
  access: 'system',
  schedule: '*/10 * * * *',
  input: z.object({}),
  output: z.object({}),
  async run({ invalidate }) {
    const { rows: stores } = await visitEveryDatabase((db) =>
      db.execute<{ id: string }>(sql`
        with shown as (
          update product_sales set is_shown = true
          where (store_id, product_id) in (select store_id, product_id from product_sales where not is_shown for update skip locked)
          returning store_id)
        select distinct store_id as id from shown`),
    );
    for (const { id } of stores) invalidate(`store:${id}`);
    return {};
  },
});
