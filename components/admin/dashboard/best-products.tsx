import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { type Choices, periodIn, reportPath, withChoices } from '@/components/admin/reports/address';
import { BarChart } from '@/components/admin/reports/charts/bar-chart';
import { loadChosen } from '@/components/admin/reports/load-chosen';
import { currentView } from '@/components/admin/view';
import { registeredReports } from '@/lib/engine/reports/define-report';
import { runReport } from '@/lib/engine/reports/run-report';

const CODE = 'products';

/** Nothing, for staff who may not read reports, or while nothing has sold. */
export async function BestProducts({ choices }: { choices: Choices }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(runReport) || !registeredReports().some(({ code }) => code === CODE)) return null;
  const period = periodIn(choices);
  const { output: report } = await loadChosen(runReport, period, { code: CODE, compare: false, limit: 1 });
  if (report.total === 0) return null;
  const all = (
    <Link href={withChoices(reportPath(CODE), period)} prefetch={false} className={linkClass}>
      {t('admin.dashboard.open')}
    </Link>
  );
  return (
    <Card title={report.title} action={all}>
      <BarChart {...report} />
    </Card>
  );
}
