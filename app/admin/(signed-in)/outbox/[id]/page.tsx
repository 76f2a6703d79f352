import type { ReactNode } from 'react';
import { MailScreen } from '@/components/admin/mail/mail-screen';

export default async function MailPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <MailScreen outbox="outbox" id={(await params).id} />;
}
