import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { Table } from '@/components/admin/list/table';
import { load, loadAll } from '@/components/admin/load';
import { orderList } from '@/components/admin/panels/orders';
import { currentView } from '@/components/admin/view';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { getCustomerSales } from '@/lib/engine/reports/customer-sales';
import type { MessageKey } from '@/lib/platform/i18n/messages';

const LATEST = 6;

interface OrdersCardProps {
  title: MessageKey;
  empty: MessageKey;
  /** All of this customer's orders, instead of the store's latest. */
  customerId?: string;
}

/** Nothing, for staff who may not read orders. */
export async function OrdersCard({ title, empty, customerId }: OrdersCardProps): Promise<ReactNode> {
  const { t, may, money } = await currentView();
  if (!may(listOrders)) return null;
  const orders = customerId
    ? await loadAll(listOrders, { customerId })
    : (await load(listOrders, { limit: LATEST })).items;
  const bought = customerId && may(getCustomerSales) ? await load(getCustomerSales, { customerId }) : undefined;
  const sales = bought?.orders ? t('admin.customers.sales', { ...bought, sales: money(bought.sales) }) : undefined;
  const allOrders = (
    <Link href="/admin/orders" className={linkClass}>
      {t('admin.orders.all')}
    </Link>
  );
  return (
    <Card flush title={t(title)} description={sales} action={!customerId && orders.length > 0 && allOrders}>
      {orders.length > 0 ? (
        <Table table={orderList} rows={orders} />
      ) : (
        <p className="px-4 pb-5 text-muted sm:px-5">{t(empty)}</p>
      )}
    </Card>
  );
}
