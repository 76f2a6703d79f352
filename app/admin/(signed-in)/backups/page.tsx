import type { ReactNode } from 'react';
import { BackupsScreen } from '@/components/admin/backups/backups-screen';
import type { QueryProps } from '@/components/storefront/addresses';

export default async function BackupsPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <BackupsScreen page={Number((await searchParams).page ?? 1)} />;
}
