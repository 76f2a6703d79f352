import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { NewPassword } from '@/components/storefront/account/entrance';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { inShopLanguage } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.newPasswordTitle');

export default async function NewPasswordPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const token = queryValue(await searchParams, 'token') || redirect(await inShopLanguage('/account/forgot-password'));
  return (
    <PersonalPage>
      <NewPassword token={token} />
    </PersonalPage>
  );
}
