import { sql } from 'drizzle-orm';
import { isLowOnStock } from '@/lib/engine/catalog/read-stock';
import { getStock, listStock } from '@/lib/engine/catalog/staff-stock';
import { defineReport } from '@/lib/engine/reports/define-report';
import { columnInLanguage } from '@/lib/platform/db/columns';
import { named } from './parts';

const RECENT_DAYS = 30;

export const lowStockReport = defineReport({
  ...named('low-stock'),
  timing: 'now',
  needs: [listStock],
  columns: {
    product: { label: 'admin.reports.columns.product', type: 'text' },
    sku: { label: 'admin.reports.columns.sku', type: 'text', rank: 'secondary' },
    stock: { label: 'admin.reports.columns.stock', type: 'count', hasNoTotal: true },
    level: { label: 'admin.reports.columns.level', type: 'count', hasNoTotal: true, rank: 'secondary' },
    sold: { label: 'admin.reports.columns.soldLately', type: 'count', rank: 'secondary' },
    days: { label: 'admin.reports.columns.daysLeft', type: 'count', hasNoTotal: true },
    low: { label: 'admin.reports.columns.low', type: 'count', rank: 'hidden' },
    out: { label: 'admin.reports.columns.out', type: 'count', rank: 'hidden' },
  },
  figures: ['sold', 'low', 'out'],
  sort: ['days', 'asc'],
  link: { opens: getStock, href: ({ key }) => `/admin/stock/${key}` },
  rows(_, { store, language, now }) {
    const options = sql`(select string_agg(nullif(${columnInLanguage(sql`value`, language)}, ''), ' / ' order by ordinality)
      from jsonb_array_elements(option_values) with ordinality)`;
    // The ledger has the parts of bundles too, and the sales of every store that draws on this stock.
    const sold = sql`select greatest(0, -sum(change)) as sold from stock_movements
      where variant_id = variants.id and reason in ('sale', 'back-order', 'cancellation')
        and stock_movements.created_at > ${now.toISOString()}::timestamptz - make_interval(days => ${RECENT_DAYS}::int)`;
    return sql`
      select variants.id as key, concat_ws(' / ', ${columnInLanguage(sql`products.name`, language)}, ${options}) as product,
        sku, stock, coalesce(reorder_level, ${store.reorderLevel}::int) as level, sold,
        case when stock <= 0 then 0 else stock::bigint * ${RECENT_DAYS}::int / nullif(sold, 0) end as days,
        (${isLowOnStock(store)})::int as low, (stock <= 0)::int as out
      from variants join products on products.id = variants.product_id join listings on listings.product_id = products.id,
        lateral (${sold}) as lately
      where ${isLowOnStock(store)} or stock <= 0`;
  },
});
