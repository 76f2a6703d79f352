import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame } from '@/components/storefront/account/account-frame';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { ownedRegistry } from '@/components/storefront/registries/owned-registry';
import { RegistryEditor } from '@/components/storefront/registries/registry-editor';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.edit');

export default async function EditRegistryPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { customer, registry } = await ownedRegistry((await params).id);
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="registries">
        <RegistryEditor customer={customer} registry={registry} />
      </AccountFrame>
    </PersonalPage>
  );
}
