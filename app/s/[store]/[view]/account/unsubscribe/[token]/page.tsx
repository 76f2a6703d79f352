import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Unsubscribe } from '@/components/storefront/newsletter/link-pages';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.newsletter.unsubscribe');

export default async function UnsubscribePage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  return (
    <PersonalPage>
      <Unsubscribe token={(await params).token} />
    </PersonalPage>
  );
}
