import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { orderPath } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { badge, eyebrow, pageTitle, panel, sectionTitle, textLink } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import type { ShopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { payForOrder } from './order-actions';

/** Stands in for a gateway's own page. */
export async function TestGateway({ order }: { order: ShopperOrder }): Promise<ReactNode> {
  const { t, money } = await currentShop();
  return (
    <div className={`${panel} mx-auto mt-4 max-w-md text-center sm:mt-10`}>
      <p className={badge}>{t('storefront.checkout.test')}</p>
      <h1 className={`${sectionTitle} mt-4`}>{t('storefront.testGateway.title')}</h1>
      <p className="mt-3 text-pretty text-muted">{t('storefront.testGateway.body')}</p>
      <p className={`${eyebrow} mt-8`}>{t('storefront.order.title', { number: order.number })}</p>
      <p className={`${pageTitle} mt-1`}>{money(order.balance.due, order.currency)}</p>
      <ActionForm action={payForOrder} hidden={{ key: order.key }} className="mt-8 grid gap-3">
        <Button type="submit" name="token" value="approve" size="large">
          {t('storefront.testGateway.approve')}
        </Button>
        <Button type="submit" name="token" value="decline" size="large" tone="secondary">
          {t('storefront.testGateway.decline')}
        </Button>
      </ActionForm>
      <ShopLink href={orderPath(order.key)} className={`${textLink} mt-6 inline-block text-sm`}>
        {t('storefront.testGateway.back')}
      </ShopLink>
    </div>
  );
}
