import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NewsletterStep } from '@/components/storefront/newsletter/link-pages';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.newsletter.title');

export default function ConfirmedPage(): ReactNode {
  return (
    <PersonalPage>
      <NewsletterStep name="confirmed" />
    </PersonalPage>
  );
}
