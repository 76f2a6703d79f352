import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, pageTitle, textLink, withSummary } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import type { OrderView } from '@/lib/engine/orders/order-view';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { OrderSummary } from './order-summary';

interface OrderDetailsProps {
  order: OrderView;
  /** After checkout: `now`, or `earlier` if its form was sent again with other details. */
  placed?: string;
}

export async function OrderDetails({ order, placed }: OrderDetailsProps): Promise<ReactNode> {
  const { t, date, language } = await currentShop();
  const { number } = order;
  const isNew = placed === 'now';
  const facts = [
    [t('storefront.order.address'), [addressLines(order.shippingAddress ?? order.billingAddress, language).join('\n')]],
    [t('storefront.order.contact'), [order.email]],
    [
      t('storefront.order.shipping'),
      [order.shippingName, order.trackingNumber && t('storefront.order.tracking', { number: order.trackingNumber })],
    ],
    [t('storefront.order.payment'), [order.paymentName, order.paymentInstructions]],
    [t('storefront.order.status'), [order.statusName]],
  ] as const;
  return (
    <div className={`${withSummary} pt-2 sm:pt-4`}>
      <div>
        {placed === 'earlier' && (
          <Notice tone="danger" className="mb-6">
            {t('storefront.order.placedEarlier')}
          </Notice>
        )}
        {isNew && (
          <span className="mb-5 flex size-12 items-center justify-center rounded-full bg-accent text-on-accent">
            <Check aria-hidden />
          </span>
        )}
        <h1 className={pageTitle}>{isNew ? t('storefront.order.thanks') : t('storefront.order.title', { number })}</h1>
        <p className="mt-3 text-muted">
          {t('storefront.order.placed', { number, date: date(order.createdAt) })}{' '}
          {!order.customerId && t('storefront.order.keepLink')}
        </p>
        <dl className="mt-8 grid grid-cols-1 gap-8 border-line border-t pt-8 sm:grid-cols-2">
          {facts.map(([label, lines]) => (
            <div key={label}>
              <dt className={eyebrow}>{label}</dt>
              <dd className="mt-2 whitespace-pre-line">{lines.filter(Boolean).join('\n')}</dd>
            </div>
          ))}
        </dl>
      </div>
      <div>
        <OrderSummary of={order} />
        <a href="/products" className={buttonClass({ size: 'large', className: 'mt-6 w-full' })}>
          {t('storefront.cart.continue')}
        </a>
        {order.customerId && (
          <p className="mt-5 text-center text-sm">
            <a href="/account" className={textLink}>
              {t('storefront.order.allOrders')}
            </a>
          </p>
        )}
      </div>
    </div>
  );
}
