import type { ReactNode } from 'react';
import { requireAdmission } from '@/components/admin/load';
import { SegmentScreen } from '@/components/admin/segments/segment-screen';
import { createSegment } from '@/lib/engine/segments/save-segment';

export default async function NewSegmentPage(): Promise<ReactNode> {
  await requireAdmission(createSegment);
  return <SegmentScreen />;
}
