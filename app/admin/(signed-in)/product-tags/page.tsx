import type { ReactNode } from 'react';
import { TaggingScreen } from '@/components/admin/tags/tagging-screen';
import type { QueryProps } from '@/components/storefront/addresses';

export default async function TaggingPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <TaggingScreen products={[(await searchParams).key ?? []].flat()} />;
}
