import type { ReactNode } from 'react';
import { MessageScreen } from '@/components/admin/content/messages/message-screen';

export default async function MessagePage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <MessageScreen id={(await params).id} />;
}
