import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame, accountOwner } from '@/components/storefront/account/account-frame';
import { requireOffered } from '@/components/storefront/lists/offered';
import { ownRegistryPath } from '@/components/storefront/lists/paths';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { RegistryEditor } from '@/components/storefront/registries/registry-editor';
import { getMyRegistry } from '@/lib/engine/marketing/registries/own-registries';
import { asShopper } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.edit');

export default async function EditRegistryPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  await requireOffered('offersRegistries');
  const { id } = await params;
  const customer = await accountOwner('registries', ownRegistryPath(id));
  const registry = await orNotFound(asShopper(getMyRegistry, { id }));
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="registries">
        <RegistryEditor customer={customer} registry={registry} />
      </AccountFrame>
    </PersonalPage>
  );
}
