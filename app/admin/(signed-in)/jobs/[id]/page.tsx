import type { ReactNode } from 'react';
import { load, requireAdmission } from '@/components/admin/load';
import { MallJobScreen } from '@/components/admin/mall/mall-job-screen';
import { cloneStore } from '@/lib/engine/mall/clone-store';
import { getJob } from '@/lib/engine/mall/get-job';

export default async function MallJobPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  await requireAdmission(cloneStore);
  return <MallJobScreen job={await load(getJob, await params)} />;
}
