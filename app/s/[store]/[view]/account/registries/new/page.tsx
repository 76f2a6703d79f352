import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame, accountOwner } from '@/components/storefront/account/account-frame';
import type { QueryProps } from '@/components/storefront/addresses';
import { requireOffered } from '@/components/storefront/lists/offered';
import { newRegistryPath } from '@/components/storefront/lists/paths';
import { pickIn } from '@/components/storefront/lists/picked';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { RegistryEditor } from '@/components/storefront/registries/registry-editor';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.create');

export default async function NewRegistryPage({ searchParams }: QueryProps): Promise<ReactNode> {
  await requireOffered('offersRegistries');
  const query = await searchParams;
  const pick = query.product ? pickIn(query) : undefined;
  const customer = await accountOwner('registries', newRegistryPath(pick));
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="registries">
        <RegistryEditor customer={customer} pick={pick} />
      </AccountFrame>
    </PersonalPage>
  );
}
