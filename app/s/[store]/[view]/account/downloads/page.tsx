import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame, accountOwner } from '@/components/storefront/account/account-frame';
import { pageNumberIn, type QueryProps } from '@/components/storefront/addresses';
import { AccountDownloads } from '@/components/storefront/downloads/account-downloads';
import { existingPage } from '@/components/storefront/pagination';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { listMyDownloads } from '@/lib/engine/orders/downloads/shopper-downloads';
import { asShopper } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.tabs.downloads');

export default async function DownloadsPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const customer = await accountOwner('downloads');
  const page = pageNumberIn(await searchParams);
  const downloads = existingPage(await asShopper(listMyDownloads, { page }), page);
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="downloads">
        <AccountDownloads downloads={downloads} page={page} />
      </AccountFrame>
    </PersonalPage>
  );
}
