import { ShoppingBag } from 'lucide-react';
import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { readLines, writeLines } from '@/components/embed/contract';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';
import { ArrivingLines } from '@/components/storefront/cart/arriving-lines';
import { EmptyState } from '@/components/storefront/empty-state';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { currentShop } from '@/components/storefront/shop';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.embed.arriving');

/** Where the embed hands its goods over. */
export default async function AddToCartPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const { t, href } = await currentShop();
  const lines = writeLines(readLines(queryValue(await searchParams, 'lines') ?? ''));
  if (!lines) redirect(href('/cart'));
  return (
    <PersonalPage>
      <EmptyState
        icon={ShoppingBag}
        heading="h1"
        title={t('storefront.embed.arriving')}
        body={t('storefront.embed.arrivingBody')}
      >
        <ArrivingLines lines={lines} label={t('storefront.cart.checkout')} />
      </EmptyState>
    </PersonalPage>
  );
}
