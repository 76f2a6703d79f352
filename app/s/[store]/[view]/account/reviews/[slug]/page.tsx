import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { WriteReview } from '@/components/storefront/reviews/write-review';
import { decodeSegment } from '@/lib/web/request';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.reviews.write');

export default async function WriteReviewPage({ params }: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  return (
    <PersonalPage>
      <WriteReview slug={decodeSegment((await params).slug)} />
    </PersonalPage>
  );
}
