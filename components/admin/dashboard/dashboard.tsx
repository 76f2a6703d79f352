import Link from 'next/link';
import type { ReactNode } from 'react';
import { linkClass } from '@/components/admin/links';
import { OrdersCard } from '@/components/admin/orders/orders-card';
import { PageHeader } from '@/components/admin/page-header';
import { type Choices, periodIn, REPORTS_PATH, withChoices } from '@/components/admin/reports/address';
import { loadChosen } from '@/components/admin/reports/load-chosen';
import { PeriodBar } from '@/components/admin/reports/period-bar';
import { ReportTable } from '@/components/admin/reports/report-table';
import { SummaryCard } from '@/components/admin/reports/summary-card';
import { currentView } from '@/components/admin/view';
import { getOverview } from '@/lib/engine/reports/overview';
import { listReports } from '@/lib/engine/reports/run-report';
import { BestProducts } from './best-products';
import { FirstSteps } from './first-steps';
import { ToDo } from './to-do';

const PATH = '/admin';

export async function Dashboard({ asked }: { asked: Choices }): Promise<ReactNode> {
  const { output, choices, refused } = await loadChosen(getOverview, asked);
  const { sales, publishedProducts, customers } = output;
  const { t, may } = await currentView();
  const table = (
    <details className="border-line border-t">
      <summary className="px-4 py-2.5 text-muted text-xs sm:px-5">{t('admin.dashboard.asTable')}</summary>
      <ReportTable report={{ ...sales, items: sales.chart }} />
    </details>
  );
  return (
    <>
      <PageHeader
        title={t('admin.dashboard.title')}
        description={t('admin.dashboard.size', { products: publishedProducts, customers })}
      />
      <div className="space-y-4">
        <FirstSteps hasProducts={publishedProducts > 0} />
        <PeriodBar path={PATH} report={sales} choices={choices} refused={refused} />
        <SummaryCard report={sales} pathFor={(figure) => withChoices(PATH, choices, { figure })} table={table}>
          {may(listReports) && (
            <Link
              href={withChoices(REPORTS_PATH, periodIn(choices))}
              prefetch={false}
              className={`${linkClass} whitespace-nowrap`}
            >
              {t('admin.dashboard.reports')}
            </Link>
          )}
        </SummaryCard>
        <div className="grid gap-4 empty:hidden md:auto-cols-fr md:grid-flow-col">
          <ToDo />
          <BestProducts choices={choices} />
        </div>
        <OrdersCard title="admin.dashboard.latest" empty="admin.orders.emptyBody" />
      </div>
    </>
  );
}
