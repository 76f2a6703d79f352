import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { accountOwner } from '@/components/storefront/account/account-frame';
import type { QueryProps } from '@/components/storefront/addresses';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { OwnReviews } from '@/components/storefront/reviews/own-reviews';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.tabs.reviews');

export default async function OwnReviewsPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return (
    <PersonalPage>
      <OwnReviews customer={await accountOwner('reviews')} query={await searchParams} />
    </PersonalPage>
  );
}
