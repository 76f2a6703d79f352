import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { QueryProps } from '@/components/storefront/addresses';
import { BannerSlot } from '@/components/storefront/banners/banner-slot';
import { Cart } from '@/components/storefront/cart/cart';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { currentCart } from '@/lib/web/shopper-cart';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.cart.title');

export default async function CartPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return (
    <PersonalPage>
      <BannerSlot place="cart" />
      <Cart cart={await currentCart()} query={await searchParams} />
    </PersonalPage>
  );
}
