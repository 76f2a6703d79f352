import type { ReactNode } from 'react';
import type { SearchParams } from '@/components/admin/list/query';
import { StockScreen } from '@/components/admin/stock/stock-screen';

interface Props {
  params: Promise<{ variantId: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function StockPage({ params, searchParams }: Props): Promise<ReactNode> {
  const page = String((await searchParams).page);
  return <StockScreen variantId={(await params).variantId} page={/^[1-9]\d{0,5}$/.test(page) ? Number(page) : 1} />;
}
