import type { ReactNode } from 'react';
import { StoreDirectory } from '@/components/mall/store-directory';
import { listOpenStores } from '@/lib/engine/mall/list-stores';
import { asShopper } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';

export default async function MallHome({
  searchParams,
}: {
  searchParams: Promise<{ page?: string }>;
}): Promise<ReactNode> {
  const { page = '1' } = await searchParams;
  return <StoreDirectory stores={await orNotFound(asShopper(listOpenStores, { page }))} page={Number(page)} />;
}
