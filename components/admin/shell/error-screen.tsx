'use client';

import { TriangleAlert } from 'lucide-react';
import { unstable_isUnrecognizedActionError as isFromOlderBuild } from 'next/navigation';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { EmptyState } from '@/components/admin/empty-state';
import { Button } from '@/components/ui/button';

export function ErrorScreen({ error, retry }: { error: unknown; retry(): void }): ReactNode {
  const t = useTranslations('admin.shell.error');
  const isStale = isFromOlderBuild(error);
  return (
    <EmptyState isPage icon={TriangleAlert} title={t('title')} body={t(isStale ? 'stale' : 'body')}>
      <Button tone="secondary" onClick={isStale ? () => location.reload() : retry}>
        {t(isStale ? 'reload' : 'retry')}
      </Button>
    </EmptyState>
  );
}
