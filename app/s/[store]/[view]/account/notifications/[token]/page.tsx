import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { StopMail } from '@/components/storefront/notifications/stop-mail';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.notifications.title');

export default async function StopMailPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  return (
    <PersonalPage>
      <StopMail token={(await params).token} />
    </PersonalPage>
  );
}
