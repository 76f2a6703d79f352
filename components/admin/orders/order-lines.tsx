import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Thumbnail } from '@/components/admin/thumbnail';
import { currentView } from '@/components/admin/view';
import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';

export async function OrderLines({ order }: { order: StaffOrder }): Promise<ReactNode> {
  const { lines, totals, currency } = order;
  const { t, money } = await currentView();
  const row = (label: string, amount: number, className = ''): ReactNode => (
    <div key={label} className={`flex justify-between gap-4 ${className}`}>
      <dt>{label}</dt>
      <dd className="tabular-nums">{money(amount, currency)}</dd>
    </div>
  );
  return (
    <Card flush title={t('admin.orders.items')}>
      <ul>
        {lines.map(({ id, image, name, options, sku, quantity, unitPrice }) => (
          <li key={id} className="flex items-center gap-3 border-line border-t px-4 py-3 sm:px-5">
            <Thumbnail image={image} />
            <div className="wrap-anywhere min-w-0 grow">
              <p className="font-medium">{name}</p>
              <p className="text-muted text-xs">
                {[
                  ...Object.entries(options).map(([name, value]) => t('admin.orders.option', { name, value })),
                  sku && t('admin.orders.sku', { sku }),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
            </div>
            <div className="flex shrink-0 text-end tabular-nums max-sm:flex-col-reverse">
              <p className="text-muted max-sm:text-xs">
                {t('admin.orders.each', { quantity, price: money(unitPrice, currency) })}
              </p>
              <p className="sm:min-w-28">{money(unitPrice * quantity, currency)}</p>
            </div>
          </li>
        ))}
      </ul>
      <dl className="space-y-2 border-line border-t p-4 sm:px-5">
        {order.totalRows.map(({ label, amount }) => row(label, amount))}
        {row(t('admin.orders.totals.total'), totals.total, 'font-semibold text-base')}
      </dl>
    </Card>
  );
}
