import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { SharingScreen } from '@/components/admin/mall/sharing-screen';
import type { QueryProps } from '@/components/storefront/addresses';
import { getManagedStore } from '@/lib/engine/mall/manage-store';

export default async function SharingPage({
  params,
  searchParams,
}: QueryProps & { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  return <SharingScreen store={await load(getManagedStore, await params)} query={await searchParams} />;
}
