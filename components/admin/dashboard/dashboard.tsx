import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { load } from '@/components/admin/load';
import { OrdersCard } from '@/components/admin/orders/orders-card';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { getOverview } from '@/lib/engine/reports/overview';
import { FirstSteps } from './first-steps';
import { SalesChart } from './sales-chart';
import { ToDo } from './to-do';

export async function Dashboard(): Promise<ReactNode> {
  const { days, publishedProducts, customers } = await load(getOverview, {});
  const { t, money, language } = await currentView();
  const sum = (figure: 'sales' | 'orders'): number => days.reduce((total, day) => total + day[figure], 0);
  const figures = [
    { label: t('admin.dashboard.sales', { days: days.length }), value: money(sum('sales')) },
    { label: t('admin.dashboard.orders', { days: days.length }), value: sum('orders').toLocaleString(language) },
    { label: t('admin.dashboard.products'), value: publishedProducts.toLocaleString(language) },
    { label: t('admin.customers.title'), value: customers.toLocaleString(language) },
  ];
  return (
    <>
      <PageHeader title={t('admin.dashboard.title')} />
      <div className="space-y-4">
        <FirstSteps hasProducts={publishedProducts > 0} />
        <dl className="grid grid-cols-2 gap-px overflow-clip rounded-card border border-line bg-line shadow-xs md:grid-cols-4">
          {figures.map(({ label, value }) => (
            <div key={label} className="bg-page p-4 sm:px-5">
              <dt className="text-muted text-xs">{label}</dt>
              <dd className="wrap-anywhere mt-1 font-semibold text-xl tracking-tight sm:text-2xl">{value}</dd>
            </div>
          ))}
        </dl>
        <ToDo />
        {sum('sales') > 0 && (
          <Card title={t('admin.dashboard.chart')}>
            <SalesChart days={days} />
          </Card>
        )}
        <OrdersCard title="admin.dashboard.latest" empty="admin.orders.emptyBody" />
      </div>
    </>
  );
}
