import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame, accountOwner } from '@/components/storefront/account/account-frame';
import { Membership } from '@/components/storefront/membership/membership';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.tabs.membership');

export default async function MembershipPage(): Promise<ReactNode> {
  return (
    <PersonalPage>
      <AccountFrame customer={await accountOwner('membership')} current="membership">
        <Membership />
      </AccountFrame>
    </PersonalPage>
  );
}
