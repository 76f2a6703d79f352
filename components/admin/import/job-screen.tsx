import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { checkImport, type ImportView } from '@/lib/engine/transfer/imports';
import { labelOf } from '@/lib/engine/transfer/labels';
import type { ImportReport } from '@/lib/engine/transfer/report';
import { continueImport } from './actions';
import { CheckForm } from './check-form';
import { ChoicesCard, hasChoices } from './choices-card';
import { ColumnsCard } from './columns-card';
import { FindingsCard } from './findings-card';
import { JobProgress } from './job-progress';
import { MissingPicturesCard } from './missing-pictures';
import { OutcomeBadge, outcomeOf } from './outcome';
import { SamplesCard } from './samples-card';
import { SummaryCard } from './summary-card';

export async function JobScreen({ job }: { job: ImportView }): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  const { id, status, progress, result } = job;
  const outcome = outcomeOf(job);
  const format = result?.format ? [labelOf(t, 'formats', result.format)] : [];
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={job.label || t('import.job.unnamed')}
        description={[...format, dateTime(job.createdAt)].join(' · ')}
        back={{ href: '/admin/import', label: t('import.screen.title') }}
        badge={<OutcomeBadge job={job} />}
      />
      {outcome === 'running' && (
        <Card>
          <JobProgress key={id} id={id} status={status} progress={progress} />
        </Card>
      )}
      {outcome === 'failed' && !result && <Notice tone="danger">{t('problems.job_failed')}</Notice>}
      {result && <Report key={id} id={id} report={result} hasFailed={outcome === 'failed'} />}
    </div>
  );
}

async function Report({
  id,
  report,
  hasFailed,
}: {
  id: string;
  report: ImportReport;
  hasFailed: boolean;
}): Promise<ReactNode> {
  const { may } = await currentView();
  const isImported = !hasFailed && !report.dryRun;
  const isOpen = !isImported && may(checkImport);
  const cards = (
    <>
      <SummaryCard report={report} hasFailed={hasFailed} />
      {isOpen && <ChoicesCard report={report} />}
      <FindingsCard
        importId={id}
        format={report.format}
        kind="errors"
        findings={report.errors}
        total={report.errorCount}
      />
      {isImported && report.imageAddresses > 0 && <MissingPicturesCard />}
      <FindingsCard
        importId={id}
        format={report.format}
        kind="warnings"
        findings={report.warnings}
        total={report.warningCount}
      />
      <ColumnsCard report={report} isOpen={isOpen} />
      <SamplesCard samples={report.samples} format={report.format} />
    </>
  );
  if (!isOpen) return <div className="space-y-4">{cards}</div>;
  return (
    <CheckForm
      action={continueImport.bind(null, id)}
      isReady={!hasFailed}
      hasChoices={hasChoices(report) || report.columns.length > 0}
    >
      {cards}
    </CheckForm>
  );
}
