import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { currentView } from '@/components/admin/view';
import { listGatewayHistory } from '@/lib/engine/orders/payments/gateway-history';
import { exchangeList } from './exchange-list';

const LATEST = 10;

/** Nothing, for an order that no gateway has heard of, or for staff who may not read the history. */
export async function ExchangesCard({ order }: OrderProps): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(listGatewayHistory) || order.payments.every(({ byHand }) => byHand)) return null;
  const { items, total } = await load(listGatewayHistory, { orderId: order.id, limit: LATEST });
  if (total === 0) return null;
  const columns = exchangeList.columns.filter(({ secondary }) => !secondary);
  const all = total > LATEST && order.number && (
    <Link href={`/admin/gateway-history?${new URLSearchParams({ q: order.number })}`} className={linkClass}>
      {t('admin.gateway-history.all', { total })}
    </Link>
  );
  return (
    <Card flush title={t('admin.gateway-history.title')} action={all}>
      <Table table={{ ...exchangeList, columns }} rows={items} />
    </Card>
  );
}
