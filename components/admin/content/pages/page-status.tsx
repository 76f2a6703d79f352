import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentView } from '@/components/admin/view';

export async function PageStatus({ published }: { published: boolean }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <Badge tone={published ? 'success' : 'neutral'}>
      {t(published ? 'admin.pages.published' : 'admin.pages.draft')}
    </Badge>
  );
}
