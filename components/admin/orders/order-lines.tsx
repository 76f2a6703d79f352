import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Thumbnail } from '@/components/admin/thumbnail';
import { currentView } from '@/components/admin/view';
import { partLabel } from '@/lib/engine/catalog/bundles/part-label';
import { discountNotes } from '@/lib/engine/pricing/promotions/line-discounts';
import { AmountRow } from './amount-row';
import type { OrderProps } from './order-facts';
import { optionsOf } from './order-facts';
import { OwnTotal } from './own-total';
import { NewReturnButton } from './returns/return-buttons';

export async function OrderLines({ order }: OrderProps): Promise<ReactNode> {
  const { lines, totals, currency } = order;
  const { t, money } = await currentView();
  return (
    <Card flush title={t('admin.orders.items')} action={<NewReturnButton order={order} />}>
      <ul>
        {lines.map((line) => (
          <li key={line.id} className="flex items-center gap-3 border-line border-t px-4 py-3 sm:px-5">
            <Thumbnail image={line.image} />
            <div className="wrap-anywhere min-w-0 grow">
              <p className="font-medium">{line.name}</p>
              <p className="text-muted text-xs">
                {[...optionsOf(line, t), line.sku && t('admin.orders.sku', { sku: line.sku })]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
              {line.parts.length > 0 && (
                <p className="whitespace-pre-line text-muted text-xs">{line.parts.map(partLabel).join('\n')}</p>
              )}
              {[...discountNotes(line, order).entries()].map(([position, { label, amount }]) => (
                <p key={position} className="text-success text-xs">
                  {label} ({money(amount, currency)})
                </p>
              ))}
              {line.onBackOrder && <p className="text-amber-900 text-xs">{t('admin.orders.backOrdered')}</p>}
              {line.returned > 0 && (
                <p className="text-amber-900 text-xs">{t('admin.orders.inReturns', { count: line.returned })}</p>
              )}
            </div>
            <div className="flex shrink-0 text-end tabular-nums max-sm:flex-col-reverse">
              <p className="text-muted max-sm:text-xs">
                {t('admin.orders.each', { quantity: line.quantity, price: money(line.unitPrice, currency) })}
              </p>
              <p className="sm:min-w-28">{money(line.unitPrice * line.quantity, currency)}</p>
            </div>
          </li>
        ))}
      </ul>
      <dl className="space-y-2 border-line border-t p-4 sm:px-5">
        {order.totalRows.map(({ label, amount, isIncluded }) => (
          <AmountRow key={`${label} ${amount}`} label={label} className={isIncluded ? 'text-muted' : undefined}>
            {money(amount, currency)}
          </AmountRow>
        ))}
        <AmountRow label={t('admin.orders.total')} className="font-semibold text-base">
          {money(totals.total, currency)}
        </AmountRow>
        <OwnTotal order={order} />
      </dl>
    </Card>
  );
}
