import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { SegmentScreen } from '@/components/admin/segments/segment-screen';
import { getSegment } from '@/lib/engine/segments/read-segments';

export default async function EditSegmentPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <SegmentScreen segment={await load(getSegment, await params)} />;
}
