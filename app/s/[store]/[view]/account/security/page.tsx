import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { accountOwner } from '@/components/storefront/account/account-frame';
import { Security } from '@/components/storefront/account/security';
import type { QueryProps } from '@/components/storefront/addresses';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.tabs.security');

export default async function SecurityPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return (
    <PersonalPage>
      <Security customer={await accountOwner('security')} hasNewPassword={'changed' in (await searchParams)} />
    </PersonalPage>
  );
}
