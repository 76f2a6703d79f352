import type { ReactNode } from 'react';
import { MailScreen } from '@/components/admin/mail/mail-screen';

export default async function MallMailPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <MailScreen outbox="mall-outbox" id={(await params).id} />;
}
