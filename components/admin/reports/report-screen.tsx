import { ChartColumn } from 'lucide-react';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { Pager } from '@/components/admin/list/pager';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { DownloadLink } from '@/components/admin/orders/download-link';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { exportReport, runReport } from '@/lib/engine/reports/run-report';
import { type Choices, periodIn, REPORTS_PATH, reportPath, withChoices } from './address';
import { loadChosen } from './load-chosen';
import { PeriodBar } from './period-bar';
import { ReportTable } from './report-table';
import { SummaryCard } from './summary-card';

/** Draws any report. */
export async function ReportScreen({ code, asked }: { code: string; asked: Choices }): Promise<ReactNode> {
  const { output: report, choices, refused } = await loadChosen(runReport, asked, { code, limit: ROWS_PER_PAGE });
  const { t, may } = await currentView();
  const path = reportPath(code);
  const pathFor = (change: Choices): string => withChoices(path, choices, change);
  if (report.total > 0 && report.items.length === 0) redirect(pathFor({}));
  const empty = report.period ? 'empty' : 'emptyNow';

  return (
    <>
      <PageHeader
        title={report.title}
        back={{ href: withChoices(REPORTS_PATH, periodIn(choices)), label: t('admin.reports.title') }}
      >
        {may(exportReport) && report.total > 0 && (
          <DownloadLink
            path={withChoices(`${path}/csv`, choices)}
            className={buttonClass({ tone: 'secondary', size: 'small' })}
          >
            {t('admin.reports.download')}
          </DownloadLink>
        )}
      </PageHeader>
      <div className="space-y-4">
        <PeriodBar {...{ path, report, choices, refused }} />
        <SummaryCard report={report} pathFor={(figure) => pathFor({ figure })} />
        <Card flush>
          {report.total === 0 ? (
            <EmptyState
              icon={ChartColumn}
              title={t(`admin.reports.${empty}.title`)}
              body={t(`admin.reports.${empty}.body`)}
            />
          ) : (
            <ReportTable
              report={report}
              sorting={{
                current: [report.sort, report.direction],
                pathFor: ([sort, direction]) => pathFor({ sort, direction }),
              }}
            />
          )}
          {report.total > ROWS_PER_PAGE && (
            <Pager
              page={Number(choices.page ?? 1)}
              total={report.total}
              pathFor={(page) => pathFor({ page: String(page) })}
            />
          )}
        </Card>
      </div>
    </>
  );
}
