// What the reports of promotions and of coupons have in common.

import { type SQL, sql } from 'drizzle-orm';
import { isSale } from '@/lib/engine/marketing/sales/order-products';
import { inOwnCurrency, ownSales } from '@/lib/engine/orders/own-currency';
import { orders } from '@/lib/engine/orders/schema';
import { getPromotion } from '@/lib/engine/pricing/promotions/read-promotions';
import type { Report, ReportColumn, ReportQuery } from '@/lib/engine/reports/define-report';
import { columnInLanguage } from '@/lib/platform/db/columns';

export const appliedColumns = {
  uses: { label: 'admin.reports.columns.uses', type: 'count' },
  discount: { label: 'admin.reports.columns.discount', type: 'money' },
  // An order with two promotions would be in the total twice.
  net: { label: 'admin.reports.columns.ofOrders', type: 'money', rank: 'secondary', hasNoTotal: true },
} satisfies Record<string, ReportColumn>;

/** Adds up what orders keep of their promotions, by the promotion or by its coupon. A deleted one keeps its name there. */
export function appliedBy(field: 'id' | 'couponId', { during }: ReportQuery, language: string): SQL {
  const key = sql`applied.${sql.identifier(field)}`;
  return sql`
    select key, coupon, uses, discount, net, promotions.id as promotion_id,
      coalesce(nullif(${columnInLanguage(sql`promotions.name`, language)}, ''), used.name) as promotion
    from (
      select ${key} as key, applied.id, max(applied.name) as name, max(applied.code) as coupon, count(*) as uses,
        sum(${inOwnCurrency(sql`(applied.discount + applied.shipping)`)}) as discount, sum(${ownSales}) as net
      from orders, jsonb_to_recordset(orders.promotions)
        as applied(id uuid, name text, "couponId" uuid, code text, discount bigint, shipping bigint)
      where ${isSale} and ${during(orders.createdAt)} and ${key} is not null group by 1, 2) as used
    left join promotions on promotions.id = used.id`;
}

export const promotionLink: Report['link'] = {
  opens: getPromotion,
  href: ({ promotion_id: id }) => (id ? `/admin/promotions/${id}/edit` : null),
};
