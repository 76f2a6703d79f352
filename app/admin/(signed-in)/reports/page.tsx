import type { ReactNode } from 'react';
import { choicesIn } from '@/components/admin/reports/address';
import { ReportsScreen } from '@/components/admin/reports/reports-screen';
import type { QueryProps } from '@/components/storefront/addresses';

export default async function ReportsPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <ReportsScreen asked={choicesIn(await searchParams)} />;
}
