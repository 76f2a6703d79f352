import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { Pager } from '@/components/admin/list/pager';
import { currentView } from '@/components/admin/view';
import { discardJob, type FailedJob, retryJob } from '@/lib/engine/upkeep/system/failed-jobs';
import type { Page } from '@/lib/platform/operations/paging';

async function FailedJobItem({ job }: { job: FailedJob }): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  const { queue, id, attempts, tries, nextTryAt } = job;
  const name = job.summary ?? job.operation;
  const facts = [
    job.storeName ?? t('admin.system.failed.mall'),
    t('admin.system.failed.queued', { when: dateTime(job.queuedAt) }),
    t('admin.system.failed.attempts', { attempts, tries }),
  ];
  return (
    <li className="space-y-2 border-line border-t px-4 py-3 sm:px-5">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-0 flex-1 basis-64">
          <p className="wrap-anywhere font-medium">{name}</p>
          <p className="wrap-anywhere text-muted">{facts.join(' · ')}</p>
        </div>
        <div className="flex flex-wrap items-center gap-2">
          <Badge tone={nextTryAt ? 'warning' : 'danger'}>
            {nextTryAt
              ? t('admin.system.failed.nextTry', { when: dateTime(nextTryAt) })
              : t('admin.system.queues.failed')}
          </Badge>
          <TaskButton
            operation={retryJob}
            input={{ queue, id }}
            label="admin.system.failed.retry"
            done="admin.system.failed.retried"
          />
          <TaskButton
            operation={discardJob}
            input={{ queue, id }}
            label="admin.system.failed.discard"
            question={{ title: t('admin.system.failed.discardTitle'), body: t('admin.system.failed.discardBody') }}
            done="admin.system.failed.discarded"
          />
        </div>
      </div>
      <p className="wrap-anywhere whitespace-pre-wrap rounded-control bg-surface px-3 py-2 font-mono text-xs">
        {job.error ?? t('admin.system.failed.killed')}
      </p>
      {job.requestId && (
        <p className="wrap-anywhere text-muted text-xs">
          {t('admin.system.failed.inLog', { requestId: job.requestId })}
        </p>
      )}
    </li>
  );
}

export async function FailedJobs({ jobs, page }: { jobs: Page<FailedJob>; page: number }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <Card
      title={t('admin.system.failed.title')}
      description={t(jobs.total > 0 ? 'admin.system.failed.intro' : 'admin.system.failed.none')}
      flush
    >
      <ul>
        {jobs.items.map((job) => (
          <FailedJobItem key={`${job.queue} ${job.id}`} job={job} />
        ))}
      </ul>
      {jobs.total > jobs.items.length && (
        <Pager page={page} total={jobs.total} pathFor={(to) => `/admin/system?page=${to}`} />
      )}
    </Card>
  );
}
