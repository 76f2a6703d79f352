import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SecondStep } from '@/components/storefront/account/entrance';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { inShopLanguage } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('twoStep.title');

export default async function CodePage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  const ticket = queryValue(query, 'ticket') || redirect(await inShopLanguage('/account'));
  return (
    <PersonalPage>
      <SecondStep ticket={ticket} next={queryValue(query, 'next')} />
    </PersonalPage>
  );
}
