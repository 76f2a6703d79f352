'use client';

import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Badge } from '@/components/admin/badge';
import { Thumbnail } from '@/components/admin/thumbnail';
import type { Picked } from './picked';

export function PickedLabel({ picked }: { picked: Omit<Picked, 'value'> }): ReactNode {
  const t = useTranslations('admin.products');
  return (
    <span className="flex min-w-0 flex-1 items-center gap-3">
      <Thumbnail image={picked.image} />
      <span className="min-w-0">
        <span className="wrap-anywhere line-clamp-2">{picked.name}</span>
        {picked.sku && <span className="block truncate text-muted text-xs">{picked.sku}</span>}
      </span>
      {!picked.published && <Badge>{t('draft')}</Badge>}
    </span>
  );
}
