import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { ImportView } from '@/lib/engine/transfer/imports';
import { ColumnsCard } from './columns-card';
import { FindingsCard } from './findings-card';
import { JobProgress } from './job-progress';
import { OutcomeBadge, outcomeOf } from './outcome';
import { Summary } from './summary';

export async function JobScreen({ job }: { job: ImportView }): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  const { id, status, progress, result } = job;
  const outcome = outcomeOf(job);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={job.label || t('import.job.unnamed')}
        description={dateTime(job.createdAt)}
        back={{ href: '/admin/import', label: t('import.screen.title') }}
        badge={<OutcomeBadge job={job} />}
      />
      {outcome === 'running' && (
        <Card>
          <JobProgress key={id} id={id} status={status} progress={progress} />
        </Card>
      )}
      {outcome === 'failed' && !result && <Notice tone="danger">{t('problems.job_failed')}</Notice>}
      {result && (
        <div className="space-y-4">
          <Summary id={id} report={result} />
          <FindingsCard kind="errors" findings={result.errors} total={result.errorCount} />
          <ColumnsCard report={result} />
          <FindingsCard kind="warnings" findings={result.warnings} total={result.warningCount} />
        </div>
      )}
    </div>
  );
}
