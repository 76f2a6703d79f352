import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { accountOwner } from '@/components/storefront/account/account-frame';
import { AddressBook } from '@/components/storefront/account/address-book';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { listMyAddresses } from '@/lib/engine/customers/address-book';
import { asShopper } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.tabs.addresses');

export default async function AddressesPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const customer = await accountOwner('addresses');
  const { items } = await asShopper(listMyAddresses, { limit: 250 });
  return (
    <PersonalPage>
      <AddressBook customer={customer} addresses={items} editing={queryValue(await searchParams, 'edit')} />
    </PersonalPage>
  );
}
