import { countSomeSales } from '@/lib/engine/marketing/sales/count-sales';
import { isUncounted, orders } from '@/lib/engine/orders/schema';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { wordsOf } from './standard-job';

export const alsoBought = defineJob({
  code: 'also-bought',
  ...wordsOf('alsoBought'),
  cron: '* * * * *',
  storesWithWork: (db) => db.selectDistinct({ storeId: orders.storeId }).from(orders).where(isUncounted),
  async run({ step, log, signal }) {
    let count = 0;
    for (let hasMore = true; hasMore; ) {
      signal.throwIfAborted();
      const batch = await step(countSomeSales);
      count += batch.count;
      hasMore = batch.hasMore;
    }
    await log('jobLog.sales', { count });
  },
});
