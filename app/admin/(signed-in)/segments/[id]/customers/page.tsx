import type { ReactNode } from 'react';
import type { SearchParams } from '@/components/admin/list/query';
import { load } from '@/components/admin/load';
import { MembersScreen } from '@/components/admin/segments/members-screen';
import { getSegment } from '@/lib/engine/segments/read-segments';

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function SegmentCustomersPage({ params, searchParams }: Props): Promise<ReactNode> {
  const page = Number((await searchParams).page ?? 1);
  return <MembersScreen segment={await load(getSegment, await params)} page={page} />;
}
