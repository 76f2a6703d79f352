import type { ReactNode } from 'react';
import { EditDraftScreen } from '@/components/admin/mailings/draft-screen';

export default async function EditMailingPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <EditDraftScreen id={(await params).id} />;
}
