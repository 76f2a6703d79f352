import { sql } from 'drizzle-orm';
import { isSale } from '@/lib/engine/marketing/sales/order-products';
import { bandLabel } from '@/lib/engine/orders/documents/describe';
import type { TaxBand } from '@/lib/engine/orders/documents/particulars';
import { documents } from '@/lib/engine/orders/documents/schema';
import { orders } from '@/lib/engine/orders/schema';
import { defineReport } from '@/lib/engine/reports/define-report';
import { named } from './parts';

export const taxReport = defineReport({
  ...named('tax'),
  timing: 'period',
  views: { documents: 'admin.reports.byDocumentDate', orders: 'admin.reports.byOrderDate' },
  columns: {
    rate: {
      label: 'admin.reports.columns.rate',
      type: 'text',
      say: ({ rates, exempt }, { t }) => bandLabel({ rates: rates as TaxBand['rates'], isExempt: exempt === true }, t),
    },
    taxable: { label: 'admin.reports.columns.taxable', type: 'money' },
    tax: { label: 'admin.reports.columns.tax', type: 'money' },
    gross: { label: 'admin.reports.columns.gross', type: 'money', rank: 'secondary' },
  },
  figures: ['tax', 'taxable', 'gross'],
  rows({ during, view }) {
    const counts =
      view === 'orders'
        ? sql`order_id in (select id from orders where ${isSale} and ${during(orders.createdAt)})`
        : during(documents.createdAt);
    return sql`
      select case when "isExempt" then 'exempt' else rates::text end as key, rates::text as rate, rates, "isExempt" as exempt,
        sum(sign * band.net) as taxable, sum(sign * band.tax) as tax, sum(sign * (band.net + band.tax)) as gross
      from (select own_bands, case kind when 'invoice' then 1 else -1 end as sign from documents where ${counts}) as books,
        jsonb_to_recordset(own_bands) as band(rates jsonb, "isExempt" boolean, net bigint, tax bigint)
      group by rates, "isExempt"`;
  },
});
