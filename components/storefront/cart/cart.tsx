import { Hourglass, ShoppingBag } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Query } from '@/components/storefront/addresses';
import { orderPath } from '@/components/storefront/addresses';
import { BrowseLink } from '@/components/storefront/browse-link';
import { couponBox } from '@/components/storefront/coupons/coupon-box';
import { CouponForm } from '@/components/storefront/coupons/coupon-form';
import { EmptyState } from '@/components/storefront/empty-state';
import { unpaidOrder } from '@/components/storefront/orders/find-order';
import { summarise } from '@/components/storefront/orders/summary';
import { TotalsTable } from '@/components/storefront/orders/totals-table';
import { GiftNotice } from '@/components/storefront/registries/cart-gifts';
import { CartCrossSells, CartExtras } from '@/components/storefront/related/cart-suggestions';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageTitle, panel, panelTitle, textLink, withSummary } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { CartItem } from './cart-item';
import { isShort } from './lines';

export async function Cart({ cart, query }: { cart: CartView | null; query: Query }): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  if (!cart?.lines.length) return <EmptyCart query={query} />;
  const summary = summarise(cart, shop);

  return (
    <>
      <h1 className={`${pageTitle} mb-6 sm:mb-10`}>{t('storefront.cart.title')}</h1>
      {'partly' in query && <Notice className="mb-6">{t('storefront.cart.partly')}</Notice>}
      {cart.lines.some(isShort) && (
        <Notice tone="danger" className="mb-6">
          {t('storefront.checkout.form.someShort')}
        </Notice>
      )}
      <GiftNotice cart={cart} />
      <div className={withSummary} data-buying>
        <ul className="divide-y divide-line border-line border-y">
          {cart.lines.map((line, at) => (
            <CartItem
              key={line.id}
              cartId={cart.id}
              line={line}
              gifting={cart.gifting}
              discounts={summary.lines[at]?.discounts}
            />
          ))}
          <CartExtras cartId={cart.id} />
        </ul>
        <section className={`${panel} lg:sticky lg:top-8`}>
          <h2 className={`${panelTitle} mb-5`}>{t('storefront.summary.title')}</h2>
          <TotalsTable summary={summary} />
          {!cart.billingAddress && !cart.gifting?.shipsToOwner && (
            <p className="mt-3 text-muted text-xs">
              {t(cart.taxExemption ? 'storefront.cart.estimateWithoutTax' : 'storefront.cart.estimate')}
            </p>
          )}
          <CouponForm cartId={cart.id} box={await couponBox(cart, t)} />
          <ShopLink href="/checkout" className={buttonClass({ size: 'large', className: 'mt-6 w-full' })}>
            {t('storefront.cart.checkout')}
          </ShopLink>
          <p className="mt-5 text-center text-sm">
            <ShopLink href="/products" className={textLink}>
              {t('storefront.cart.continue')}
            </ShopLink>
          </p>
        </section>
      </div>
      <CartCrossSells cartId={cart.id} />
    </>
  );
}

async function EmptyCart({ query }: { query: Query }): Promise<ReactNode> {
  const [{ t }, unpaid] = await Promise.all([currentShop(), unpaidOrder()]);
  if (unpaid) {
    return (
      <EmptyState
        icon={Hourglass}
        heading="h1"
        title={t('storefront.cart.unpaidTitle', { number: unpaid.number })}
        body={t('storefront.cart.unpaidBody')}
      >
        <ShopLink href={orderPath(unpaid.key)} className={buttonClass({ size: 'large' })}>
          {t('storefront.cart.toUnpaid')}
        </ShopLink>
      </EmptyState>
    );
  }
  const reason = (['emptied', 'partly'] as const).find((flag) => flag in query) ?? 'emptyBody';
  return (
    <EmptyState
      icon={ShoppingBag}
      heading="h1"
      title={t('storefront.cart.emptyTitle')}
      body={t(`storefront.cart.${reason}`)}
    >
      <BrowseLink />
    </EmptyState>
  );
}
