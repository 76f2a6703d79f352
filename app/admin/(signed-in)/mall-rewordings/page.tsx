import type { ReactNode } from 'react';
import { RewordingScreen } from '@/components/admin/languages/rewording/rewording-screen';
import type { SearchParams } from '@/components/admin/list/query';

export default async function MallRewordingsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  return <RewordingScreen book="mall-rewordings" params={await searchParams} />;
}
