import { sql } from 'drizzle-orm';
import { isSale } from '@/lib/engine/marketing/sales/order-products';
import { inOwnCurrency, ownSales } from '@/lib/engine/orders/own-currency';
import { orders } from '@/lib/engine/orders/schema';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { defineReport } from '@/lib/engine/reports/define-report';
import { named } from './parts';

export const salesReport = defineReport({
  ...named('sales'),
  timing: 'series',
  columns: {
    orders: { label: 'admin.reports.columns.orders', type: 'count' },
    sales: { label: 'admin.reports.columns.sales', type: 'money', rank: 'secondary' },
    refunds: { label: 'admin.reports.columns.refunds', type: 'money', rank: 'secondary', isCost: true },
    average: { label: 'admin.reports.columns.average', type: 'money', rank: 'secondary', ratio: ['net', 'orders'] },
    net: { label: 'admin.reports.columns.net', type: 'money' },
    // A card was a sale when it was bought, so this much of the net sales brought in no new money.
    cards: { label: 'admin.reports.columns.byCard', type: 'money', rank: 'secondary' },
  },
  figures: ['net', 'orders', 'average', 'refunds'],
  link: { opens: listOrders, href: ({ from, to, orders }) => (orders ? `/admin/orders?from=${from}&to=${to}` : null) },
  rows({ during, stepOf }) {
    const [step, counts] = [stepOf(orders.createdAt), sql`${isSale} and ${during(orders.createdAt)}`];
    return sql`
      with by_card as materialized (
        select ${step} as key, sum(${inOwnCurrency(sql`(received - reserved)`)}) as cards
        from payments join orders on orders.id = order_id where gift_card_id is not null and ${counts} group by 1)
      select * from (
        select ${step} as key, count(*) as orders, sum(${inOwnCurrency(orders.total)}) as sales,
          sum(${inOwnCurrency(orders.credited)}) as refunds, sum(${ownSales}) as net
        from orders where ${counts} group by 1) as sold
      left join by_card using (key)`;
  },
});
