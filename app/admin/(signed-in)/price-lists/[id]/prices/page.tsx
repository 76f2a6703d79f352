import type { ReactNode } from 'react';
import type { SearchParams } from '@/components/admin/list/query';
import { GridScreen } from '@/components/admin/prices/grid/grid-screen';

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function PriceGridPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [q = ''] = [(await searchParams).q].flat();
  return <GridScreen id={(await params).id} q={q} />;
}
