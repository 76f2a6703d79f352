import type { ReactNode } from 'react';
import { RunScreen } from '@/components/admin/schedules/run-screen';

export default async function RunPage({
  params,
}: {
  params: Promise<{ code: string; id: string }>;
}): Promise<ReactNode> {
  return <RunScreen place="schedules" {...(await params)} />;
}
