import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { DownloadLink } from '@/components/admin/orders/download-link';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import { downloadOrderDocument, downloadPackingList } from '@/lib/engine/orders/documents/downloads';
import type { Operation } from '@/lib/platform/operations/define';

export async function DocumentsCard({ order }: OrderProps): Promise<ReactNode> {
  const { t, may, holds, money, date } = await currentView();
  const path = `/admin/orders/${order.id}`;
  // Every PDF carries the order's number.
  const mayPrint = (operation: Operation): boolean => holds('seeOrderNumber') && may(operation);
  const isToPack = order.shippingAddress && order.stage !== 'cancelled' && mayPrint(downloadPackingList);
  if (!isToPack && order.documents.length === 0) return null;
  return (
    <Card title={t('admin.orders.documents')}>
      <ul className="wrap-anywhere space-y-3">
        {order.documents.map(({ id, kind, number, total, createdAt }) => {
          const name = `${t(`documentKinds.${kind}`)} ${number}`;
          return (
            <li key={id}>
              {mayPrint(downloadOrderDocument) ? (
                <DownloadLink path={`${path}/documents/${id}`}>{name}</DownloadLink>
              ) : (
                name
              )}
              <p className="text-muted text-xs">
                {date(createdAt)} · {money(kind === 'invoice' ? total : 0 - total, order.currency)}
              </p>
            </li>
          );
        })}
        {isToPack && (
          <li>
            <DownloadLink path={`${path}/packing-list`}>{t('documentKinds.packing-list')}</DownloadLink>
          </li>
        )}
      </ul>
    </Card>
  );
}
