import type { ReactNode } from 'react';
import { MailServerScreen } from '@/components/admin/mail/server-screens';

export default function MailServerPage(): ReactNode {
  return <MailServerScreen />;
}
