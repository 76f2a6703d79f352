import type { ReactNode } from 'react';
import { RecordScreen } from '@/components/admin/audit/record-screen';
import { load } from '@/components/admin/load';
import { getMallAuditRecord } from '@/lib/engine/reports/audit-log';

export default async function MallAuditRecordPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <RecordScreen log="mall-audit" record={await load(getMallAuditRecord, await params)} />;
}
