import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Checkout } from '@/components/storefront/checkout/checkout';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { currentShop } from '@/components/storefront/shop';
import { currentActor } from '@/lib/web/call';
import { currentCart } from '@/lib/web/shopper-cart';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.checkout.title');

export default async function CheckoutPage(): Promise<ReactNode> {
  const cart = await currentCart();
  if (!cart?.lines.length) redirect('/cart');
  const mayOrder = (await currentShop()).profile.guestCheckout || (await currentActor('customer')).kind === 'customer';
  if (!mayOrder) redirect('/account?next=/checkout');
  return (
    <PersonalPage>
      <Checkout cart={cart} />
    </PersonalPage>
  );
}
