import type { ReactNode } from 'react';
import { z } from 'zod';
import { Card } from '@/components/admin/card';
import { JobProgress } from '@/components/admin/import/job-progress';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { runSharingChange } from '@/lib/engine/mall/change-sharing';
import { runClone } from '@/lib/engine/mall/clone-store';
import type { JobView } from '@/lib/platform/jobs/enqueue';
import { SharingOutcome } from './sharing-outcome';
import { StoreOpened } from './store-opened';

const failure = z.object({ detail: z.string() });

/** Follows a clone or a change of sharing, and shows how it ended. */
export async function MallJobScreen({ job }: { job: JobView }): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  const { id, status, progress, result } = job;
  const clone = runClone.output.safeParse(result).data;
  if (clone) return <StoreOpened slug={clone.slug} hadAccount={clone.admin?.hadAccount ?? false} isClone />;

  const change = runSharingChange.output.safeParse(result).data;
  const back = change
    ? { href: editPath('stores', change.slug), label: job.label }
    : { href: '/admin/stores', label: t('admin.stores.title') };
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={change ? t('admin.sharing.done', { name: job.label }) : job.label}
        description={dateTime(job.createdAt)}
        back={back}
      />
      <div className="space-y-4">
        {(status === 'queued' || status === 'running') && (
          <Card>
            <JobProgress key={id} id={id} status={status} progress={progress} />
          </Card>
        )}
        {status === 'failed' && (
          <Notice tone="danger">
            {t('problems.job_failed')} {failure.safeParse(result).data?.detail}
          </Notice>
        )}
        {change && <SharingOutcome outcome={change} />}
      </div>
    </div>
  );
}
