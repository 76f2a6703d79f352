import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listings } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { ownSales } from '@/lib/engine/orders/own-currency';
import { defineOperation } from '@/lib/platform/operations/define';

const DAYS = 30;

export const getOverview = defineOperation({
  name: 'getOverview',
  summary: `Read the last ${DAYS} days' sales, in the store's own currency and by day in its time zone, and the size of the store`,
  route: 'GET /admin/overview',
  access: { panel: 'dashboard', right: 'read' },
  input: z.object({}),
  output: z.object({
    days: z.array(z.object({ date: z.iso.date(), orders: z.int(), sales: z.int() })),
    publishedProducts: z.int(),
    customers: z.int(),
  }),
  async run({ db, store, now }) {
    const zone = sql`${store.timeZone}::text`;
    const [days, publishedProducts, customerCount] = await Promise.all([
      db.execute<{ date: string; orders: string; sales: string }>(sql`
        select day::text as date, count(orders.id) as orders, coalesce(sum(${ownSales}), 0) as sales
        from generate_series(0, ${DAYS - 1}::int) as ago
        cross join lateral (select (${now.toISOString()}::timestamptz at time zone ${zone})::date - ago as day) as days
        left join orders on confirmed_at is not null and stage <> 'cancelled'
          and created_at >= day::timestamp at time zone ${zone}
          and created_at < (day + 1)::timestamp at time zone ${zone}
        group by day order by day`),
      db.$count(listings, eq(listings.published, true)),
      db.$count(customers),
    ]);
    return {
      days: days.map(({ date, orders, sales }) => ({ date, orders: Number(orders), sales: Number(sales) })),
      publishedProducts,
      customers: customerCount,
    };
  },
});
