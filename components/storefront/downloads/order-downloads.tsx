import type { ReactNode } from 'react';
import { type Query, queryValue } from '@/components/storefront/addresses';
import { OrderSection } from '@/components/storefront/orders/order-section';
import { currentShop } from '@/components/storefront/shop';
import { Notice } from '@/components/ui/notice';
import { listMyOrderDownloads } from '@/lib/engine/orders/downloads/shopper-downloads';
import { asShopper } from '@/lib/web/call';
import { DownloadItem } from './download-item';

export async function OrderDownloads({ orderKey, query }: { orderKey: string; query: Query }): Promise<ReactNode> {
  const [{ t }, { items }] = await Promise.all([currentShop(), asShopper(listMyOrderDownloads, { key: orderKey })]);
  if (items.length === 0) return null;
  const refusal = queryValue(query, 'download');
  return (
    <div id="downloads" className="scroll-mt-24">
      <OrderSection title={t('storefront.downloads.title')}>
        {refusal && (
          <Notice tone="danger" className="mb-4">
            {t(refusal === 'unavailable' ? 'refusals.fileMissing' : 'storefront.downloads.refused')}
          </Notice>
        )}
        <ul className="space-y-2">
          {items.map((download) => (
            <DownloadItem key={download.id} download={download} orderKey={orderKey}>
              {download.product}
            </DownloadItem>
          ))}
        </ul>
      </OrderSection>
    </div>
  );
}
