import type { ReactNode } from 'react';
import { SalesScreen } from '@/components/admin/mall/sales-screen';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';

export default async function SalesPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <SalesScreen period={queryValue(await searchParams, 'days')} />;
}
