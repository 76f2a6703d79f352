import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { PanelButtons } from '@/components/admin/custom-panels/panel-buttons';
import { OrderGiftsCard } from '@/components/admin/gifts/order-gifts-card';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { PaymentBadge, StatusBadge } from './badges';
import { DownloadsCard } from './downloads-card';
import { ExchangesCard } from './gateway/exchanges-card';
import { HistoryCard } from './history-card';
import { NextStep } from './next-step';
import { isImported, type OrderProps } from './order-facts';
import { OrderLines } from './order-lines';
import { ImportedCard } from './payments/imported-card';
import { PaymentsCard } from './payments/payments-card';
import { Quote } from './quote';
import { ReturnsCard } from './returns/returns-card';
import { CustomerCard, ShippingCard } from './side/address-cards';
import { DocumentsCard } from './side/documents-card';
import { ReferencesCard } from './side/references-card';
import { CancelButton, ChangeStatusButton } from './status-dialogs';

export async function OrderScreen({ order }: OrderProps): Promise<ReactNode> {
  const { t, dateTime, timeZone } = await currentView();
  return (
    <>
      <PageHeader
        title={order.number ? t('admin.orders.heading', { number: order.number }) : t('admin.orders.order')}
        description={t('admin.orders.placedAt', {
          time: dateTime(order.createdAt),
          timeZone: timeZone.replaceAll('_', ' '),
        })}
        badge={
          <span className="flex gap-1.5">
            <StatusBadge stage={order.stage} name={order.statusName} />
            <PaymentBadge order={order} />
          </span>
        }
        back={{ href: '/admin/orders', label: t('admin.orders.title') }}
      >
        <PanelButtons place="orders" row={order.id} />
        <CancelButton order={order} />
        <ChangeStatusButton order={order} />
      </PageHeader>
      <NextStep order={order} />
      <div className="grid items-start gap-4 md:grid-cols-[minmax(0,1fr)_18rem] md:grid-rows-[auto_1fr]">
        <div className="min-w-0 space-y-4">
          {order.note && (
            <Card title={t('admin.orders.note')}>
              <Quote>{order.note}</Quote>
            </Card>
          )}
          <OrderLines order={order} />
          <DownloadsCard order={order} />
          <OrderGiftsCard order={order} />
          <ReturnsCard order={order} />
          {isImported(order) ? <ImportedCard order={order} /> : <PaymentsCard order={order} />}
        </div>
        <div className="min-w-0 space-y-4 md:row-span-2">
          <CustomerCard order={order} />
          <ShippingCard order={order} />
          <DocumentsCard order={order} />
          <ReferencesCard order={order} />
        </div>
        <div className="min-w-0 space-y-4">
          <HistoryCard order={order} />
          <ExchangesCard order={order} />
        </div>
      </div>
    </>
  );
}
