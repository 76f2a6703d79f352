import type { ReactNode } from 'react';
import { MallMailServerScreen } from '@/components/admin/mail/server-screens';

export default function MallMailServerPage(): ReactNode {
  return <MallMailServerScreen />;
}
