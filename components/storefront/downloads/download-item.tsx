import { clsx } from 'clsx';
import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { orderPath } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { buttonClass } from '@/components/ui/button-class';
import type { DownloadView } from '@/lib/engine/orders/downloads/download-rows';
import { fileFacts } from './file-facts';

interface DownloadItemProps {
  download: DownloadView;
  orderKey: string;
  /** Says where it came from. */
  children: ReactNode;
}

export async function DownloadItem({ download, orderKey, children }: DownloadItemProps): Promise<ReactNode> {
  const { t, language, href, dateAndTime } = await currentShop();
  const { id, name, state, isInline, used, maxDownloads, expiresAt } = download;
  const isReady = state === 'ready';
  const terms = [
    maxDownloads !== null && t('storefront.downloads.left', { count: maxDownloads - used }),
    expiresAt && t('storefront.downloads.until', { date: dateAndTime(expiresAt) }),
  ].filter(Boolean);
  const back = new URLSearchParams({ back: href(orderPath(orderKey)) });
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-3 rounded-control border border-line p-3 sm:p-4">
      <div className="flex min-w-0 grow basis-60 gap-3">
        <FileDown
          aria-hidden
          strokeWidth={1.5}
          className={clsx('mt-0.5 size-5 shrink-0', isReady ? 'text-accent' : 'text-muted')}
        />
        <div className="wrap-anywhere text-muted text-sm">
          <p className="font-medium text-base text-ink">
            <bdi>{name}</bdi>
          </p>
          <p>
            {fileFacts(download, language).join(' · ')} · {children}
          </p>
          {isReady ? <p>{terms.join(' · ')}</p> : <p className="mt-1 text-ink">{t(`refusals.download-${state}`)}</p>}
        </div>
      </div>
      {isReady && (
        <a
          href={`/api/browser/orders/${orderKey}/downloads/${id}?${back}`}
          target={isInline ? '_blank' : undefined}
          rel="nofollow noopener"
          aria-label={t(isInline ? 'storefront.downloads.openFile' : 'storefront.downloads.downloadFile', { name })}
          className={buttonClass({ className: 'max-sm:w-full' })}
        >
          {t(isInline ? 'storefront.downloads.open' : 'storefront.downloads.download')}
        </a>
      )}
    </li>
  );
}
