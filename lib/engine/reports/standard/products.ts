import { type SQL, sql } from 'drizzle-orm';
import { isSale } from '@/lib/engine/marketing/sales/order-products';
import { inOwnCurrency, isInOwnCurrency } from '@/lib/engine/orders/own-currency';
import { amountCredited } from '@/lib/engine/orders/paid-units';
import { orders } from '@/lib/engine/orders/schema';
import { defineReport } from '@/lib/engine/reports/define-report';
import { byProduct, named, productDetails, productLink } from './parts';

/** Converts the order's running sum, so that its lines come to what they would if converted together. */
function shareOf(amount: SQL): SQL {
  const soFar = sql`sum(${amount}) over (partition by orders.id order by order_lines.position)`;
  return sql`(${inOwnCurrency(soFar)} - ${inOwnCurrency(sql`(${soFar} - ${amount})`)})`;
}

const credited = sql`case when orders.credited > 0 then coalesce(${amountCredited}, 0) else 0 end`;

export const productsReport = defineReport({
  ...named('products'),
  timing: 'period',
  columns: {
    product: { label: 'admin.reports.columns.product', type: 'text' },
    units: { label: 'admin.reports.columns.units', type: 'count' },
    returned: { label: 'admin.reports.columns.returned', type: 'count', rank: 'hidden' },
    rate: {
      label: 'admin.reports.columns.returnRate',
      type: 'percent',
      ratio: ['returned', 'units'],
      rank: 'secondary',
    },
    refunds: { label: 'admin.reports.columns.refunds', type: 'money', rank: 'secondary', isCost: true },
    net: { label: 'admin.reports.columns.productSales', type: 'money' },
  },
  figures: ['net', 'units', 'refunds'],
  link: productLink,
  details: productDetails,
  rows({ during }) {
    const linesWhere = (which: SQL, own: (amount: SQL) => SQL): SQL => sql`
      select variant_id, slug, name, quantity as units, returned,
        ${own(sql`order_lines.total`)} as sales, ${own(sql`line.credited`)} as refunds
      from orders join order_lines on order_lines.order_id = orders.id, lateral (select ${credited} as credited offset 0) as line
      where ${isSale} and ${during(orders.createdAt)} and ${which}`;
    // Most lines need no converting, and so no sorting by their order.
    const lines = sql`${linesWhere(isInOwnCurrency, (amount) => amount)} union all ${linesWhere(sql`not ${isInOwnCurrency}`, shareOf)}`;
    return sql`select *, sales - refunds as net from (${byProduct(lines, ['units', 'returned', 'sales', 'refunds'])}) as sold`;
  },
});
