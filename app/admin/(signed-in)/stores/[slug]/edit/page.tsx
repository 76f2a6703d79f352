import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { StoreScreen } from '@/components/admin/mall/store-screen';
import { getManagedStore } from '@/lib/engine/mall/manage-store';

export default async function StorePage({ params }: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  return <StoreScreen store={await load(getManagedStore, await params)} />;
}
