import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import { sumOf } from '@/lib/platform/money/amounts';

/** In place of the payments of an order that another shop took. */
export async function ImportedCard({ order }: OrderProps): Promise<ReactNode> {
  const { t, money } = await currentView();
  const { totalRows, totals, currency } = order;
  const added = sumOf(totalRows.map(({ amount, isIncluded }) => (isIncluded ? 0 : amount)));
  const unlisted = totalRows.some(({ code }) => code === 'subtotal') ? 0 : totals.subtotal;
  const gap = Math.abs(totals.total - added - unlisted);
  return (
    <Card title={t('admin.orders.payments.title')} description={order.paymentName}>
      <p className="text-muted">
        {t('admin.orders.imported.note')} {gap > 0 && t('admin.orders.imported.gap', { gap: money(gap, currency) })}
      </p>
    </Card>
  );
}
