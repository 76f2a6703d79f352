import type { ReactNode } from 'react';
import { signInPath } from '@/components/storefront/account/sign-in-path';
import { addressInForm } from '@/components/storefront/address/form-address';
import { isSameAddress } from '@/components/storefront/address/typed-address';
import { Slot } from '@/components/storefront/extensions/slot';
import { askedControls, ruleAttributes, valuesInForm } from '@/components/storefront/fields/asked-fields';
import { currentShop } from '@/components/storefront/shop';
import { pageTitle, textLink } from '@/components/storefront/styles';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { getMe } from '@/lib/engine/customers/account';
import type { FilledAddress } from '@/lib/engine/customers/address';
import type { SavedAddress } from '@/lib/engine/customers/address-book';
import { listMyAddresses } from '@/lib/engine/customers/address-book';
import { buyersAddress } from '@/lib/engine/orders/registries/concealed-address';
import { listMyOrders } from '@/lib/engine/orders/shopper-orders';
import { getGiftCardOffer } from '@/lib/engine/pricing/gifts/cards';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { asShopper, currentActor } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { idleForm } from '@/lib/web/form-state';
import { CheckoutForm } from './checkout-form';
import { checkoutQuote, destinationOf } from './checkout-quote';

interface KnownShopper {
  book: SavedAddress[];
  /** Where their order might go, the likeliest first. */
  likely: Partial<FilledAddress>[];
}

async function knownCustomer(): Promise<KnownShopper> {
  const [{ firstName, lastName }, book, orders] = await Promise.all([
    asShopper(getMe, {}),
    asShopper(listMyAddresses, { limit: 250 }),
    asShopper(listMyOrders, { limit: 1 }),
  ]);
  const last = orders.items.map(buyersAddress);
  return { book: book.items, likely: [...book.items, ...last, { firstName, lastName }] };
}

async function firstValues(cart: CartView, address: Partial<FilledAddress>): Promise<FormState['values']> {
  const { shippingAddress, billingAddress, shippingMethod, paymentMethod } = cart;
  const billsElsewhere = cart.needsShipping && shippingAddress && !isSameAddress(shippingAddress, billingAddress);
  return {
    email: cart.email ?? '',
    note: cart.note,
    ...(await valuesInForm('order', cart.customFields)),
    ...(await addressInForm((billsElsewhere && billingAddress) || { country: address.country }, 'billingAddress')),
    ...(await addressInForm(address, destinationOf(cart))),
    ...(billsElsewhere && { billsElsewhere: 'on' }),
    ...(shippingMethod && { shippingMethod }),
    ...(paymentMethod && { paymentMethod }),
  };
}

export async function Checkout({ cart }: { cart: CartView }): Promise<ReactNode> {
  const [{ t, language, messages, profile }, actor] = await Promise.all([currentShop(), currentActor('customer')]);
  const { book, likely } = actor.kind === 'customer' ? await knownCustomer() : { book: [], likely: [] };
  const isServed = (country: string): boolean => profile.countries?.includes(country) ?? true;
  const everywhere = countryChoices(language);
  const served = everywhere.filter(({ value }) => isServed(value));
  const home = isServed(profile.country) ? profile.country : served[0]?.value;
  const known = [cart[destinationOf(cart)], cart.gifting && cart.billingAddress, ...likely].find(
    (one) => one && (!one.country || isServed(one.country)),
  );
  const values = await firstValues(cart, { country: home, ...known });
  const { checkout, address } = messages.storefront;

  return (
    <>
      <div className="mb-8 sm:mb-10">
        <h1 className={pageTitle}>{t('storefront.checkout.title')}</h1>
        {actor.kind !== 'customer' && (
          <a href={await signInPath('/checkout')} className={`${textLink} mt-3 inline-block text-muted`}>
            {t('storefront.checkout.signIn')}
          </a>
        )}
      </div>
      <Slot name="checkout.above" given={{ cart }} className="mb-8" />
      <CheckoutForm
        initial={{ ...idleForm, values, quote: await checkoutQuote(cart, values) }}
        addresses={{
          labels: address.fields,
          served,
          everywhere: profile.countries ? everywhere : undefined,
          saved: book
            .filter(({ country }) => isServed(country))
            .map(({ id, street, city }) => ({ value: id, label: `${street}, ${city}` })),
          canSave: actor.kind === 'customer' && !actor.assistant,
        }}
        terms={profile.requiresTerms ? profile.terms : undefined}
        text={checkout.form}
        asked={{
          email: await ruleAttributes('customer', 'email'),
          note: await ruleAttributes('order', 'note'),
          custom: await askedControls('order'),
        }}
        gifts={{ text: messages.storefront.gifts.form, ...(await asShopper(getGiftCardOffer, {})) }}
      />
      <Slot name="checkout.below" given={{ cart }} className="mt-10" />
    </>
  );
}
