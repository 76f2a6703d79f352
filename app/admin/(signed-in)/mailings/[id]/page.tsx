import type { ReactNode } from 'react';
import { MailingScreen } from '@/components/admin/mailings/mailing-screen';

export default async function MailingPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <MailingScreen id={(await params).id} />;
}
