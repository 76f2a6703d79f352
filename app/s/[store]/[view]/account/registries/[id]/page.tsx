import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame } from '@/components/storefront/account/account-frame';
import type { QueryProps } from '@/components/storefront/addresses';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { OwnersView } from '@/components/storefront/registries/own-registry';
import { ownedRegistry } from '@/components/storefront/registries/owned-registry';

type Props = QueryProps & { params: Promise<{ id: string }> };

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.title');

export default async function OwnRegistryPage({ params, searchParams }: Props): Promise<ReactNode> {
  const { customer, registry } = await ownedRegistry((await params).id);
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="registries">
        <OwnersView registry={registry} isJustRenewed={'renewed' in (await searchParams)} />
      </AccountFrame>
    </PersonalPage>
  );
}
