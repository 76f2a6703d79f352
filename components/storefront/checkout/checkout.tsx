import type { ReactNode } from 'react';
import { isShort } from '@/components/storefront/cart/lines';
import { OrderSummary } from '@/components/storefront/orders/order-summary';
import { currentShop } from '@/components/storefront/shop';
import { pageTitle, textLink } from '@/components/storefront/styles';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { getMe } from '@/lib/engine/customers/account';
import { listMyAddresses } from '@/lib/engine/customers/address-book';
import { listMyOrders } from '@/lib/engine/orders/shopper-orders';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { messagesFor } from '@/lib/platform/i18n/messages';
import { asShopper, currentActor } from '@/lib/web/call';
import { CheckoutForm, type KnownDetails } from './checkout-form';

/** A customer most likely ships to their default address, or else to where their last order went. */
async function customerDetails(country: string): Promise<KnownDetails> {
  const [me, book, orders] = await Promise.all([
    asShopper(getMe, {}),
    asShopper(listMyAddresses, { limit: 1 }),
    asShopper(listMyOrders, { limit: 1 }),
  ]);
  const { email, firstName, lastName } = me;
  return { email, address: book.items[0] ?? orders.items[0]?.shippingAddress ?? { firstName, lastName, country } };
}

export async function Checkout({ cart }: { cart: CartView }): Promise<ReactNode> {
  const { t, money, language, profile } = await currentShop();
  const { country } = profile;
  const isGuest = (await currentActor('customer')).kind !== 'customer';
  const known = isGuest ? { email: '', address: { country } } : await customerDetails(country);
  const { form, address } = messagesFor(language).storefront.checkout;
  const editCart = (
    <a href="/cart" className={`${textLink} shrink-0 text-sm`}>
      {t('storefront.checkout.editCart')}
    </a>
  );
  return (
    <>
      <div className="mb-8 sm:mb-10">
        <h1 className={pageTitle}>{t('storefront.checkout.title')}</h1>
        {isGuest && (
          <a href="/account?next=/checkout" className={`${textLink} mt-3 inline-block text-muted`}>
            {t('storefront.checkout.signIn')}
          </a>
        )}
      </div>
      <CheckoutForm
        cart={{ id: cart.id, total: cart.totals.total, contents: cart.contents, shippingMethod: cart.shippingMethod }}
        known={{ email: cart.email ?? known.email, address: cart.shippingAddress ?? known.address }}
        countries={countryChoices(language)}
        shippingMethods={cart.shippingMethods.map((method) => ({
          ...method,
          price: method.price > 0 ? money(method.price) : t('storefront.summary.free'),
        }))}
        paymentMethods={cart.paymentMethods}
        shortage={cart.lines.some(isShort) ? t('storefront.cart.someShort') : undefined}
        text={{ form, address }}
        summary={<OrderSummary of={cart} link={editCart} />}
      />
    </>
  );
}
