import type { ReactNode } from 'react';
import { RewordingScreen } from '@/components/admin/languages/rewording/rewording-screen';
import type { SearchParams } from '@/components/admin/list/query';

export default async function RewordingsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return <RewordingScreen book="rewordings" params={await searchParams} />;
}
