import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentTranslator } from '@/lib/web/call';

export async function ProductStatus({ published }: { published: boolean }): Promise<ReactNode> {
  const t = await currentTranslator();
  return published ? (
    <Badge tone="success">{t('admin.products.published')}</Badge>
  ) : (
    <Badge>{t('admin.products.draft')}</Badge>
  );
}
