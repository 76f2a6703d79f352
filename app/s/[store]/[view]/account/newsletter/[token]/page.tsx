import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { ConfirmSubscription } from '@/components/storefront/newsletter/link-pages';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.newsletter.title');

export default async function ConfirmSubscriptionPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  return (
    <PersonalPage>
      <ConfirmSubscription token={(await params).token} />
    </PersonalPage>
  );
}
