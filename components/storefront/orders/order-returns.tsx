import type { ReactNode } from 'react';
import { optionsLabel } from '@/components/storefront/cart/lines';
import { currentShop } from '@/components/storefront/shop';
import { badge } from '@/components/storefront/styles';
import type { ShopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { OrderSection } from './order-section';
import { ReturnForm } from './return-form';

export async function OrderReturns({ order }: { order: ShopperOrder }): Promise<ReactNode> {
  const { t, money, date, messages } = await currentShop();
  const { returns, returnUntil } = order;
  if (returns.length === 0 && !returnUntil) return null;
  const returnable = order.lines
    .filter(({ quantity, returned }) => returned < quantity)
    .map((line) => ({
      id: line.id,
      name: [line.name, optionsLabel(line)].filter(Boolean).join(', '),
      most: line.quantity - line.returned,
      hint: t('storefront.returns.upTo', { most: line.quantity - line.returned }),
    }));

  return (
    <OrderSection title={t('storefront.returns.title')}>
      <ul className="mb-5 space-y-3 empty:hidden">
        {returns.map(({ id, rma, status, lines, refund }) => (
          <li key={id} className="rounded-control border border-line p-4 text-sm">
            <p className="flex items-center justify-between gap-4">
              <span className="font-medium text-base">{rma}</span>
              <span className={badge}>{t(`storefront.returns.statuses.${status}`)}</span>
            </p>
            <ul className="mt-2">
              {lines.map(({ lineId, name, quantity }) => (
                <li key={lineId}>{t('storefront.returns.line', { name, quantity })}</li>
              ))}
            </ul>
            <p className="mt-2 text-muted">
              {t(`storefront.returns.next.${status}`, { rma, amount: money(refund, order.currency) })}
            </p>
          </li>
        ))}
      </ul>
      {returnUntil && (
        <>
          <p className="mb-4 text-muted">{t('storefront.returns.until', { date: date(returnUntil) })}</p>
          <ReturnForm
            key={returns.length}
            orderKey={order.key}
            lines={returnable}
            text={messages.storefront.returns.form}
          />
        </>
      )}
    </OrderSection>
  );
}
