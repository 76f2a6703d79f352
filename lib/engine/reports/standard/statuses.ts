import { sql } from 'drizzle-orm';
import { isSale } from '@/lib/engine/marketing/sales/order-products';
import { inOwnCurrency, ownSales } from '@/lib/engine/orders/own-currency';
import { orders } from '@/lib/engine/orders/schema';
import { readStatuses } from '@/lib/engine/orders/statuses';
import { defineReport } from '@/lib/engine/reports/define-report';
import { named } from './parts';

const unpaid = sql`case when imported_as is null then greatest(0, total - credited - (paid - refunded)) else 0 end`;

export const statusesReport = defineReport({
  ...named('statuses'),
  timing: 'period',
  columns: {
    status: { label: 'admin.fields.status', type: 'text' },
    orders: { label: 'admin.reports.columns.placed', type: 'count' },
    ordered: { label: 'admin.reports.columns.ordered', type: 'money', rank: 'secondary' },
    unpaid: { label: 'admin.reports.columns.unpaid', type: 'money', rank: 'secondary', isCost: true },
    net: { label: 'admin.reports.columns.net', type: 'money' },
  },
  figures: ['orders', 'net', 'unpaid'],
  async rows({ during }, context) {
    const names = Object.fromEntries((await readStatuses(context)).map(({ code, name }) => [code, name]));
    return sql`
      select status as key, ${JSON.stringify(names)}::jsonb ->> status as status, count(*) as orders,
        sum(${inOwnCurrency(orders.total)}) as ordered, sum(${inOwnCurrency(unpaid)}) as unpaid,
        coalesce(sum(${ownSales}) filter (where ${isSale}), 0) as net
      from orders where ${during(orders.createdAt)} group by orders.status`;
  },
});
