import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { newPasswordField } from '@/components/storefront/account/account-fields';
import { AccountForm } from '@/components/storefront/account/account-form';
import { ActionForm } from '@/components/storefront/action-form';
import type { Query } from '@/components/storefront/addresses';
import { queryValue } from '@/components/storefront/addresses';
import { OrderDownloads } from '@/components/storefront/downloads/order-downloads';
import { askedControls } from '@/components/storefront/fields/asked-fields';
import { OrderGifts } from '@/components/storefront/gifts/order-gifts';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageTitle, textLink, withSummary } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import type { ShopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { currentActor } from '@/lib/web/call';
import { openAccountWithOrder, orderAgain } from './order-actions';
import { OrderFacts } from './order-facts';
import { OrderPayment } from './order-payment';
import { OrderBalance, OrderDocuments, OrderHistory } from './order-records';
import { OrderReturns } from './order-returns';
import { OrderSection } from './order-section';
import { OrderSummary } from './order-summary';
import { summarise } from './summary';

interface OrderDetailsProps {
  order: ShopperOrder;
  /** What has just happened: see `orderPath`. */
  query: Query;
}

export async function OrderDetails({ order, query }: OrderDetailsProps): Promise<ReactNode> {
  const [shop, actor] = await Promise.all([currentShop(), currentActor('customer')]);
  const { t, date } = shop;
  const { number } = order;
  const isUnpaid = order.holdUntil !== null || order.paymentMethods.length > 0;
  const placed = queryValue(query, 'placed');
  const isCancelled = order.stage === 'cancelled';
  const isNew = placed === 'now' && !isUnpaid && !isCancelled;
  const asked = order.returns.find(({ rma }) => rma === queryValue(query, 'asked'));

  return (
    <div className={`${withSummary} pt-2 sm:pt-4 lg:grid-rows-[auto_1fr]`}>
      <div>
        {placed === 'earlier' && (
          <Notice tone="danger" className="mb-6">
            {t('storefront.order.placedEarlier')}
          </Notice>
        )}
        {asked?.status === 'requested' && (
          <Notice tone="success" className="mb-6">
            {t('storefront.returns.asked', { rma: asked.rma })}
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
        {isCancelled && (
          <Notice className="mt-6">
            {t(order.balance.due < 0 ? 'storefront.order.cancelledButPaid' : 'storefront.order.cancelled')}
          </Notice>
        )}
        {isUnpaid && <OrderPayment order={order} hasFailed={queryValue(query, 'payment') === 'failed'} />}
        <OrderDownloads orderKey={order.key} query={query} />
        <OrderGifts orderKey={order.key} />
        <OrderFacts order={order} />
        {!order.customerId && !isUnpaid && !isCancelled && actor.kind !== 'customer' && <AccountOffer order={order} />}
      </div>

      <div className="lg:sticky lg:top-8 lg:row-span-2">
        <OrderSummary summary={summarise(order, shop)}>
          <OrderBalance order={order} />
        </OrderSummary>
        {!isUnpaid && <WaysOn order={order} isNew={isNew} />}
      </div>

      <div className="-mt-10">
        <OrderDocuments order={order} />
        <OrderReturns order={order} />
        <OrderHistory order={order} />
      </div>
    </div>
  );
}

async function AccountOffer({ order: { key, email } }: { order: ShopperOrder }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <OrderSection title={t('storefront.order.offerTitle')}>
      <p className="-mb-3 text-muted">{t('storefront.order.offerBody', { email })}</p>
      <div className="max-w-sm">
        <AccountForm
          action={openAccountWithOrder}
          fields={[await newPasswordField(t), ...(await askedControls('customer'))]}
          hidden={{ key }}
          submitLabel={t('storefront.account.registerSubmit')}
          tone="secondary"
        />
      </div>
    </OrderSection>
  );
}

async function WaysOn({ order, isNew }: { order: ShopperOrder; isNew: boolean }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <>
      {isNew ? (
        <ShopLink href="/products" className={buttonClass({ size: 'large', className: 'mt-6 w-full' })}>
          {t('storefront.cart.continue')}
        </ShopLink>
      ) : (
        <ActionForm action={orderAgain} hidden={{ key: order.key }} className="mt-6">
          <Button type="submit" size="large" className="w-full">
            {t('storefront.order.buyAgain')}
          </Button>
        </ActionForm>
      )}
      {order.customerId && (
        <p className="mt-5 text-center text-sm">
          <ShopLink href="/account" className={textLink}>
            {t('storefront.order.allOrders')}
          </ShopLink>
        </p>
      )}
    </>
  );
}
