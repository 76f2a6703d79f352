import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageNumberIn, type QueryProps, queryValue } from '@/components/storefront/addresses';
import { SearchResults } from '@/components/storefront/catalog/search-results';
import { unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.search.title');

export default async function SearchPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  return <SearchResults q={queryValue(query, 'q')?.trim() ?? ''} page={pageNumberIn(query)} />;
}
