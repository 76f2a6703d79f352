import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentView } from '@/components/admin/view';

export async function MessageStatus({ done }: { done: boolean }): Promise<ReactNode> {
  const { t } = await currentView();
  return <Badge tone={done ? 'neutral' : 'warning'}>{t(done ? 'admin.messages.done' : 'admin.messages.open')}</Badge>;
}
