import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { MethodPicker } from '@/components/storefront/checkout/method-picker';
import { paymentChoices } from '@/components/storefront/checkout/payment-choices';
import { currentShop } from '@/components/storefront/shop';
import { textLink } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { ShopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { giveUpOrder, payForOrder } from './order-actions';
import { OrderSection } from './order-section';

interface OrderPaymentProps {
  order: ShopperOrder;
  /** The gateway could not be reached at checkout. */
  hasFailed: boolean;
}

/** For an order that waits for its gateway. */
export async function OrderPayment({ order, hasFailed }: OrderPaymentProps): Promise<ReactNode> {
  const shop = await currentShop();
  const { t, money, dateAndTime } = shop;
  const { key, currency, holdUntil, lastPayment, paymentMethods } = order;
  if (lastPayment === 'processing') return <Notice className="mt-6">{t('storefront.order.pay.processing')}</Notice>;

  // Its fee is in the total already.
  const choices = paymentChoices(paymentMethods, currency, shop).map(({ price: _, ...choice }) => choice);
  const chosen = (choices.find(({ code }) => code === order.paymentMethod) ?? choices[0])?.code ?? null;
  const trouble = hasFailed
    ? t('problems.gateway_failed')
    : lastPayment === 'declined' && t('storefront.order.pay.declined');

  return (
    <OrderSection title={t('storefront.order.pay.title', { amount: money(order.balance.due, currency) })}>
      {trouble && (
        <Notice tone="danger" className="mb-4">
          {trouble}
        </Notice>
      )}
      {holdUntil && (
        <p className="mb-4 text-muted">{t('storefront.order.pay.held', { until: dateAndTime(holdUntil) })}</p>
      )}
      {chosen ? (
        <ActionForm action={payForOrder} hidden={{ key }}>
          <MethodPicker name="paymentMethod" choices={choices} chosen={chosen} />
          <Button type="submit" size="large" className="mt-4 max-sm:w-full">
            {t('storefront.order.pay.submit')}
          </Button>
        </ActionForm>
      ) : (
        <Notice>{t('storefront.checkout.form.noPayment')}</Notice>
      )}
      {order.canCancel && (
        <ActionForm action={giveUpOrder} hidden={{ key }} className="mt-4">
          <button type="submit" className={`${textLink} min-h-10 text-start text-muted text-sm`}>
            {t('storefront.order.pay.giveUp')}
          </button>
        </ActionForm>
      )}
    </OrderSection>
  );
}
