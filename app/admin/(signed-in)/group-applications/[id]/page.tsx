import type { ReactNode } from 'react';
import { ApplicationScreen } from '@/components/admin/groups/application-screen';

export default async function ApplicationPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <ApplicationScreen id={(await params).id} />;
}
