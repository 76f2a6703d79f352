import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Register } from '@/components/storefront/account/entrance';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { currentActor, inShopLanguage } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.register');

export default async function RegisterPage({ searchParams }: QueryProps): Promise<ReactNode> {
  if ((await currentActor('customer')).kind === 'customer') redirect(await inShopLanguage('/account'));
  return (
    <PersonalPage>
      <Register next={queryValue(await searchParams, 'next')} />
    </PersonalPage>
  );
}
