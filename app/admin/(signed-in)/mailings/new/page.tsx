import type { ReactNode } from 'react';
import { NewDraftScreen } from '@/components/admin/mailings/draft-screen';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';

export default async function NewMailingPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  return <NewDraftScreen audience={queryValue(query, 'audience')} target={queryValue(query, 'target')} />;
}
