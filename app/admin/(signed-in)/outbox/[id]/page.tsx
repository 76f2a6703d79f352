import type { ReactNode } from 'react';
import { MailScreen } from '@/components/admin/mail-screen';
import { getMail } from '@/lib/engine/mail/outbox';

export default async function MailPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <MailScreen outbox="outbox" operation={getMail} id={(await params).id} />;
}
