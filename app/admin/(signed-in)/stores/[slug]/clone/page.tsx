import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { CloneScreen } from '@/components/admin/mall/clone-screen';
import { getManagedStore } from '@/lib/engine/mall/manage-store';

export default async function ClonePage({ params }: { params: Promise<{ slug: string }> }): Promise<ReactNode> {
  return <CloneScreen source={await load(getManagedStore, await params)} />;
}
