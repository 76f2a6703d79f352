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
  },
  figures: ['net', 'orders', 'average', 'refunds'],
  link: { opens: listOrders, href: ({ from, to, orders }) => (orders ? `/admin/orders?from=${from}&to=${to}` : null) },
  rows: ({ during, stepOf }) => sql`
    select ${stepOf(orders.createdAt)} as key, count(*) as orders, sum(${inOwnCurrency(orders.total)}) as sales,
      sum(${inOwnCurrency(orders.credited)}) as refunds, sum(${ownSales}) as net
    from orders where ${isSale} and ${during(orders.createdAt)} group by 1`,
});
