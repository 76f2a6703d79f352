import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Thumbnail } from '@/components/admin/thumbnail';
import { currentView } from '@/components/admin/view';
import type { OrderView } from '@/lib/engine/orders/order-view';

const totalRows = ['subtotal', 'discount', 'shipping', 'fees', 'tax', 'total'] as const;
const shownAtZero = ['subtotal', 'shipping', 'total'];

export async function OrderLines({ order: { lines, totals, currency } }: { order: OrderView }): Promise<ReactNode> {
  const { t, money } = await currentView();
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
        {totalRows
          .filter((row) => totals[row] !== 0 || shownAtZero.includes(row))
          .map((row) => (
            <div key={row} className="flex justify-between gap-4 last:font-semibold last:text-base">
              <dt>{t(`admin.orders.totals.${row}`)}</dt>
              <dd className="tabular-nums">{money(row === 'discount' ? -totals[row] : totals[row], currency)}</dd>
            </div>
          ))}
      </dl>
    </Card>
  );
}
