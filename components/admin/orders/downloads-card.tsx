import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { currentView, type View } from '@/components/admin/view';
import type { DownloadView } from '@/lib/engine/orders/downloads/download-rows';
import { canReset, listOrderDownloads, resetDownload } from '@/lib/engine/orders/downloads/staff-downloads';
import type { OrderProps } from './order-facts';

const tones = {
  ready: 'success',
  unpaid: 'warning',
  'used-up': 'warning',
  expired: 'warning',
  refunded: 'neutral',
  cancelled: 'neutral',
} as const;

function factsOf({ used, maxDownloads, lastUsedAt, expiresAt }: DownloadView, { t, dateTime }: View): string {
  return [
    maxDownloads === null
      ? t('admin.downloads.used', { used })
      : t('admin.downloads.usedOf', { used, most: maxDownloads }),
    lastUsedAt && t('admin.downloads.last', { time: dateTime(lastUsedAt) }),
    expiresAt && t('admin.downloads.until', { time: dateTime(expiresAt) }),
  ]
    .filter(Boolean)
    .join(' · ');
}

export async function DownloadsCard({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const { items } = may(listOrderDownloads) ? await load(listOrderDownloads, { number: order.id }) : { items: [] };
  if (items.length === 0) return null;
  return (
    <Card flush title={t('admin.downloads.title')} description={t('admin.downloads.intro')}>
      <ul>
        {items.map((download) => (
          <li key={download.id} className="flex flex-wrap items-center gap-3 border-line border-t px-4 py-3 sm:px-5">
            <div className="wrap-anywhere min-w-0 grow basis-48">
              <p className="flex flex-wrap items-center gap-x-2 font-medium">
                <bdi>{download.name}</bdi>
                <Badge tone={tones[download.state]}>{t(`admin.downloads.states.${download.state}`)}</Badge>
              </p>
              <p className="text-muted text-xs">{factsOf(download, view)}</p>
            </div>
            {canReset(download) && (download.used > 0 || download.expiresAt) && (
              <TaskButton
                operation={resetDownload}
                input={{ number: order.id, downloadId: download.id }}
                label="admin.downloads.reset"
                done="admin.downloads.wasReset"
              />
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
