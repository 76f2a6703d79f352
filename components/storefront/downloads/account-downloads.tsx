import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { orderPath } from '@/components/storefront/addresses';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { Pagination } from '@/components/storefront/pagination';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { panelTitle, textLink } from '@/components/storefront/styles';
import type { OwnDownload } from '@/lib/engine/orders/downloads/shopper-downloads';
import type { Page } from '@/lib/platform/operations/paging';
import { DownloadItem } from './download-item';

export async function AccountDownloads({
  downloads,
  page,
}: {
  downloads: Page<OwnDownload>;
  page: number;
}): Promise<ReactNode> {
  const { t } = await currentShop();
  if (downloads.total === 0) {
    return (
      <EmptyState
        icon={FileDown}
        title={t('storefront.downloads.emptyTitle')}
        body={t('storefront.downloads.emptyBody')}
      >
        <BrowseLink />
      </EmptyState>
    );
  }
  return (
    <>
      <h2 className={`${panelTitle} mt-10`}>{t('storefront.downloads.title')}</h2>
      <ul className="mt-5 space-y-3">
        {downloads.items.map((download) => (
          <DownloadItem key={download.id} download={download} orderKey={download.orderKey}>
            {download.product}
            {' · '}
            <ShopLink href={orderPath(download.orderKey)} className={`${textLink} whitespace-nowrap`}>
              {t('storefront.order.title', { number: download.orderNumber })}
            </ShopLink>
          </DownloadItem>
        ))}
      </ul>
      <Pagination page={page} total={downloads.total} path="/account/downloads" />
    </>
  );
}
