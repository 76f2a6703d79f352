import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { QueryProps } from '@/components/storefront/addresses';
import { searchChoicesIn } from '@/components/storefront/browsing/list-choices';
import { SearchResults } from '@/components/storefront/catalog/search-results';
import { unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.search.title');

export default async function SearchPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <SearchResults choices={searchChoicesIn(await searchParams)} />;
}
