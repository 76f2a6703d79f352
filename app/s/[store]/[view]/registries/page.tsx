import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { QueryProps } from '@/components/storefront/addresses';
import { requireOffered } from '@/components/storefront/lists/offered';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { RegistrySearch } from '@/components/storefront/registries/registry-search';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.find');

export default async function RegistrySearchPage({ searchParams }: QueryProps): Promise<ReactNode> {
  await requireOffered('offersRegistries');

  return (
    <PersonalPage>
      <RegistrySearch query={await searchParams} />
    </PersonalPage>
  );
}
