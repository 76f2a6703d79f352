import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { QueryProps } from '@/components/storefront/addresses';
import { AdvancedSearch } from '@/components/storefront/browsing/advanced-search';
import { searchChoicesIn } from '@/components/storefront/browsing/list-choices';
import { unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.advancedSearch.title');

export default async function AdvancedSearchPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <AdvancedSearch choices={searchChoicesIn(await searchParams)} />;
}
