import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame, accountOwner } from '@/components/storefront/account/account-frame';
import { requireOffered } from '@/components/storefront/lists/offered';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { OwnRegistries } from '@/components/storefront/registries/own-registries';
import { listMyRegistries } from '@/lib/engine/marketing/registries/own-registries';
import { asShopper } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.title');

export default async function OwnRegistriesPage(): Promise<ReactNode> {
  await requireOffered('offersRegistries');
  const customer = await accountOwner('registries');
  const { items } = await asShopper(listMyRegistries, { limit: 250 });
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="registries">
        <OwnRegistries registries={items} />
      </AccountFrame>
    </PersonalPage>
  );
}
