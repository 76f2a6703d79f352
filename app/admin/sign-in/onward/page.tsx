import type { ReactNode } from 'react';
import { OnwardScreen } from '@/components/admin/sign-on/sign-on-screens';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';

export default async function OnwardPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  return <OnwardScreen place={queryValue(query, 'place') ?? ''} next={queryValue(query, 'next') ?? ''} />;
}
