import type { ReactNode } from 'react';
import { RegistryScreen } from '@/components/admin/registries/registry-screen';

export default async function RegistryPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <RegistryScreen id={(await params).id} />;
}
