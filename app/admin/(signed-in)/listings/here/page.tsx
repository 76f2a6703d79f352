import type { ReactNode } from 'react';
import { ListHereScreen } from '@/components/admin/products/listing-screens';
import type { QueryProps } from '@/components/storefront/addresses';

export default async function ListHerePage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <ListHereScreen keys={[(await searchParams).key ?? []].flat()} />;
}
