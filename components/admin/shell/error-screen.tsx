'use client';

import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { EmptyState } from '@/components/admin/empty-state';
import { Button } from '@/components/ui/button';

export function ErrorScreen({ retry }: { retry(): void }): ReactNode {
  const t = useTranslations('admin.shell.error');
  return (
    <EmptyState isPage icon={TriangleAlert} title={t('title')} body={t('body')}>
      <Button tone="secondary" onClick={retry}>
        {t('retry')}
      </Button>
    </EmptyState>
  );
}
