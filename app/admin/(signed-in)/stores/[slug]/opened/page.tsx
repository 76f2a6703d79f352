import type { ReactNode } from 'react';
import { StoreOpened } from '@/components/admin/mall/store-opened';

interface Props {
  params: Promise<{ slug: string }>;
  searchParams: Promise<{ account?: unknown }>;
}

export default async function StoreOpenedPage({ params, searchParams }: Props): Promise<ReactNode> {
  return <StoreOpened slug={(await params).slug} hadAccount={(await searchParams).account === 'existing'} />;
}
