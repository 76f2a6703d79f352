import type { ReactNode } from 'react';
import { ListEverywhereScreen } from '@/components/admin/products/listing-screens';
import type { QueryProps } from '@/components/storefront/addresses';

export default async function ListEverywherePage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <ListEverywhereScreen keys={[(await searchParams).key ?? []].flat()} />;
}
