import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { signInPath } from '@/components/storefront/account/sign-in-path';
import { Checkout } from '@/components/storefront/checkout/checkout';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { currentShop } from '@/components/storefront/shop';
import { currentActor, inShopLanguage } from '@/lib/web/call';
import { currentCart } from '@/lib/web/shopper-cart';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.checkout.title');

export default async function CheckoutPage(): Promise<ReactNode> {
  const cart = await currentCart();
  if (!cart?.lines.length) redirect(await inShopLanguage('/cart'));
  const mayOrder = (await currentShop()).profile.guestCheckout || (await currentActor('customer')).kind === 'customer';
  if (!mayOrder) redirect(await signInPath('/checkout'));
  return (
    <PersonalPage>
      <Checkout cart={cart} />
    </PersonalPage>
  );
}
