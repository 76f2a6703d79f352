import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { StockView } from '@/lib/engine/catalog/read-stock';
import { currentTranslator } from '@/lib/web/call';

/** Nothing while there is plenty. */
export async function StockBadge({ stock, isLow }: Pick<StockView, 'stock' | 'isLow'>): Promise<ReactNode> {
  const t = await currentTranslator();
  if (stock < 0) return <Badge tone="danger">{t('admin.stock.backOrdered', { count: -stock })}</Badge>;
  if (stock === 0) return <Badge tone="danger">{t('admin.stock.out')}</Badge>;
  return isLow && <Badge tone="warning">{t('admin.stock.low')}</Badge>;
}
