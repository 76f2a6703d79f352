import type { ReactNode } from 'react';
import { SystemScreen } from '@/components/admin/system/system-screen';
import type { QueryProps } from '@/components/storefront/addresses';

export default async function SystemPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <SystemScreen page={Number((await searchParams).page ?? 1)} />;
}
