import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Checkout } from '@/components/storefront/checkout/checkout';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { currentCart } from '@/lib/web/shopper-cart';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.checkout.title');

export default async function CheckoutPage(): Promise<ReactNode> {
  const cart = await currentCart();
  if (!cart?.lines.length) redirect('/cart');
  return (
    <PersonalPage>
      <Checkout cart={cart} />
    </PersonalPage>
  );
}
