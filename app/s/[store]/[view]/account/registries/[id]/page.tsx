import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame, accountOwner } from '@/components/storefront/account/account-frame';
import type { QueryProps } from '@/components/storefront/addresses';
import { requireOffered } from '@/components/storefront/lists/offered';
import { ownRegistryPath } from '@/components/storefront/lists/paths';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { OwnersView } from '@/components/storefront/registries/own-registry';
import { getMyRegistry } from '@/lib/engine/marketing/registries/own-registries';
import { asShopper } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';

type Props = QueryProps & { params: Promise<{ id: string }> };

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.title');

export default async function OwnRegistryPage({ params, searchParams }: Props): Promise<ReactNode> {
  await requireOffered('offersRegistries');
  const { id } = await params;
  const customer = await accountOwner('registries', ownRegistryPath(id));
  const registry = await orNotFound(asShopper(getMyRegistry, { id }));
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="registries">
        <OwnersView registry={registry} isJustRenewed={'renewed' in (await searchParams)} />
      </AccountFrame>
    </PersonalPage>
  );
}
