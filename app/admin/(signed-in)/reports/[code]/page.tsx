import type { ReactNode } from 'react';
import { choicesIn } from '@/components/admin/reports/address';
import { ReportScreen } from '@/components/admin/reports/report-screen';
import type { QueryProps } from '@/components/storefront/addresses';
import { decodeSegment } from '@/lib/web/request';

export default async function ReportPage({
  params,
  searchParams,
}: QueryProps & { params: Promise<{ code: string }> }): Promise<ReactNode> {
  return <ReportScreen code={decodeSegment((await params).code)} asked={choicesIn(await searchParams)} />;
}
