import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { CodeScreen } from '@/components/admin/sign-on/sign-on-screens';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';

export default async function CodePage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  const ticket = queryValue(query, 'ticket') || redirect('/admin/sign-in');
  return <CodeScreen ticket={ticket} place={queryValue(query, 'place') ?? ''} next={queryValue(query, 'next') ?? ''} />;
}
