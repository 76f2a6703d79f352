import { sql } from 'drizzle-orm';
import { inOwnCurrency } from '@/lib/engine/orders/own-currency';
import { returnLines, returns } from '@/lib/engine/orders/returns/schema';
import { defineReport } from '@/lib/engine/reports/define-report';
import { byProduct, named, productDetails, productLink } from './parts';

export const returnsReport = defineReport({
  ...named('returns'),
  timing: 'period',
  columns: {
    product: { label: 'admin.reports.columns.product', type: 'text' },
    units: { label: 'admin.reports.columns.returned', type: 'count', isCost: true },
    open: { label: 'admin.reports.columns.awaited', type: 'count', isCost: true, rank: 'secondary' },
    restocked: { label: 'admin.reports.columns.restocked', type: 'count', rank: 'secondary' },
    worth: { label: 'admin.reports.columns.worth', type: 'money', isCost: true },
  },
  figures: ['units', 'worth', 'open'],
  link: productLink,
  details: productDetails,
  rows({ during }) {
    const lines = sql`
      select variant_id, slug, name, return_lines.quantity as units, ${inOwnCurrency(returnLines.refund)} as worth,
        case when returns.status = 'received' then 0 else return_lines.quantity end as open,
        case when returns.restocked then return_lines.quantity else 0 end as restocked
      from returns join return_lines on return_lines.return_id = returns.id
        join order_lines on order_lines.id = line_id join orders on orders.id = returns.order_id
      where returns.status <> 'declined' and ${during(returns.createdAt)}`;
    return byProduct(lines, ['units', 'open', 'restocked', 'worth']);
  },
});
