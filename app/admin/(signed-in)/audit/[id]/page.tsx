import type { ReactNode } from 'react';
import { RecordScreen } from '@/components/admin/audit/record-screen';
import { load } from '@/components/admin/load';
import { getAuditRecord } from '@/lib/engine/reports/audit-log';

export default async function AuditRecordPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <RecordScreen log="audit" record={await load(getAuditRecord, await params)} />;
}
