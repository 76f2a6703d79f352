import {
  BadgePercent,
  Boxes,
  ChartColumn,
  ChartSpline,
  type LucideIcon,
  Package,
  Percent,
  SearchX,
  Ticket,
  Undo2,
  Users,
  Workflow,
} from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { loadAll } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { listReports } from '@/lib/engine/reports/run-report';
import { type Choices, periodIn, reportPath, withChoices } from './address';

const icons = new Map<string, LucideIcon>(
  Object.entries({
    sales: ChartSpline,
    statuses: Workflow,
    products: Package,
    customers: Users,
    tax: Percent,
    promotions: BadgePercent,
    coupons: Ticket,
    returns: Undo2,
    'low-stock': Boxes,
    searches: SearchX,
  }),
);

export async function ReportsScreen({ asked }: { asked: Choices }): Promise<ReactNode> {
  const reports = await loadAll(listReports);
  const { t } = await currentView();
  return (
    <>
      <PageHeader title={t('admin.reports.title')} description={t('admin.reports.intro')} />
      <ul className="grid gap-3 sm:grid-cols-2 xl:grid-cols-3">
        {reports.map(({ code, title, summary }) => {
          const Icon = icons.get(code) ?? ChartColumn;
          return (
            <li
              key={code}
              className="relative flex gap-3 rounded-card border border-line bg-page p-4 shadow-xs hover:border-edge"
            >
              <span className="grid size-9 shrink-0 place-items-center rounded-control bg-accent/10 text-accent">
                <Icon aria-hidden className="size-4.5" />
              </span>
              <div className="wrap-anywhere">
                <Link
                  href={withChoices(reportPath(code), periodIn(asked))}
                  prefetch={false}
                  className="font-semibold after:absolute after:inset-0"
                >
                  {title}
                </Link>
                <p className="mt-0.5 text-muted">{summary}</p>
              </div>
            </li>
          );
        })}
      </ul>
    </>
  );
}
