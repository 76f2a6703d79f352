import { ShoppingBag } from 'lucide-react';
import type { ReactNode } from 'react';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { TotalsTable } from '@/components/storefront/orders/totals-table';
import { currentShop } from '@/components/storefront/shop';
import { pageTitle, panel, panelTitle, textLink, withSummary } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { CartItem } from './cart-item';
import { isShort } from './lines';

export async function Cart({ cart, wasEmptied }: { cart: CartView | null; wasEmptied: boolean }): Promise<ReactNode> {
  const { t } = await currentShop();
  if (!cart?.lines.length) {
    return (
      <EmptyState
        icon={ShoppingBag}
        heading="h1"
        title={t('storefront.cart.emptyTitle')}
        body={t(wasEmptied ? 'storefront.cart.emptied' : 'storefront.cart.emptyBody')}
      >
        <BrowseLink />
      </EmptyState>
    );
  }
  return (
    <>
      <h1 className={`${pageTitle} mb-6 sm:mb-10`}>{t('storefront.cart.title')}</h1>
      {cart.lines.some(isShort) && (
        <Notice tone="danger" className="mb-6">
          {t('storefront.cart.someShort')}
        </Notice>
      )}
      <div className={withSummary}>
        <ul className="divide-y divide-line border-line border-y">
          {cart.lines.map((line) => (
            <CartItem key={line.id} cartId={cart.id} line={line} />
          ))}
        </ul>
        <section className={`${panel} lg:sticky lg:top-8`}>
          <h2 className={`${panelTitle} mb-5`}>{t('storefront.summary.title')}</h2>
          <TotalsTable of={cart} />
          <a href="/checkout" className={buttonClass({ size: 'large', className: 'mt-6 w-full' })}>
            {t('storefront.cart.checkout')}
          </a>
          <p className="mt-5 text-center text-sm">
            <a href="/products" className={textLink}>
              {t('storefront.cart.continue')}
            </a>
          </p>
        </section>
      </div>
    </>
  );
}
