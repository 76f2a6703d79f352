import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountDetails } from '@/components/storefront/account/account-details';
import { accountOwner } from '@/components/storefront/account/account-frame';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.tabs.details');

export default async function DetailsPage(): Promise<ReactNode> {
  return (
    <PersonalPage>
      <AccountDetails customer={await accountOwner('details')} />
    </PersonalPage>
  );
}
