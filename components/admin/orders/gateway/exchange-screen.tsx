import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { OrderLink } from '@/components/admin/orders/order-link';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import type { ExchangeRecord } from '@/lib/engine/orders/payments/gateway-history';
import { exchangeName, MethodName, OutcomeBadge } from './exchange-parts';

export async function ExchangeScreen({ record }: { record: ExchangeRecord }): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  const { kind, outcome, method, orderId, orderNumber, sent, answer } = record;
  const texts = [
    { title: t(`admin.gateway-history.sent.${kind}`), text: sent },
    { title: t('admin.gateway-history.answer'), text: answer },
  ];
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={exchangeName(record, t)}
        description={t(`admin.gateway-history.meanings.${outcome}`)}
        badge={<OutcomeBadge outcome={outcome} />}
        back={{ href: '/admin/gateway-history', label: t('admin.gateway-history.title') }}
      />
      <div className="space-y-4">
        <Card>
          <dl className="grid gap-4 sm:grid-cols-3">
            <Fact label={t('admin.gateway-history.method')}>
              <MethodName code={method} />
            </Fact>
            <Fact label={t('admin.orders.date')}>{dateTime(record.createdAt)}</Fact>
            <Fact label={t('admin.orders.order')}>
              {orderId ? <OrderLink orderId={orderId} orderNumber={orderNumber} /> : t('admin.orders.none')}
            </Fact>
          </dl>
        </Card>
        {texts
          .filter(({ text }) => text)
          .map(({ title, text }) => (
            <Card key={title} title={title}>
              <pre className="wrap-anywhere whitespace-pre-wrap rounded-control bg-surface p-3 text-xs leading-relaxed">
                {text}
              </pre>
            </Card>
          ))}
        <p className="text-muted">
          {t(sent === null ? 'admin.gateway-history.hidden' : 'admin.gateway-history.verbatim')}
        </p>
      </div>
    </div>
  );
}
