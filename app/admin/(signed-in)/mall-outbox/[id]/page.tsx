import type { ReactNode } from 'react';
import { MailScreen } from '@/components/admin/mail-screen';
import { getMallMail } from '@/lib/engine/mail/outbox';

export default async function MallMailPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <MailScreen outbox="mall-outbox" operation={getMallMail} id={(await params).id} />;
}
