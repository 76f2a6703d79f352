import type { ReactNode } from 'react';
import { JobScreen } from '@/components/admin/import/job-screen';
import { load } from '@/components/admin/load';
import { getImport } from '@/lib/engine/transfer/operations';

export default async function ImportJobPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <JobScreen job={await load(getImport, await params)} />;
}
