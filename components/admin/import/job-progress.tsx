'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslations } from 'use-intl';
import type { JobView } from '@/lib/platform/jobs/enqueue';
import { ProgressBar } from './progress-bar';

type JobState = Pick<JobView, 'status' | 'progress'>;

interface JobProgressProps extends JobState {
  id: string;
  /** In place of an import's words. */
  working?: string;
  mayLeave?: string;
}

const POLL_MILLISECONDS = 500;

/** Follows a job, and has the page drawn again when it ends. */
export function JobProgress({ id, working, mayLeave, ...initial }: JobProgressProps): ReactNode {
  const t = useTranslations('import.job');
  const router = useRouter();
  const [{ status, progress }, setJob] = useState(initial);
  const [isOffline, setOffline] = useState(false);

  useEffect(() => {
    const leaving = new AbortController();
    async function follow(): Promise<void> {
      while (!leaving.signal.aborted) {
        const answer = await fetch(`/api/browser/admin/jobs/${id}`, { signal: leaving.signal }).catch(() => null);
        const job: JobState | null = answer?.ok ? await answer.json().catch(() => null) : null;
        if (leaving.signal.aborted) return;
        setOffline(!job);
        if (job) setJob(job);
        // The page knows what to say to a login that has ended, too.
        const isRefused = answer && [401, 403, 404].includes(answer.status);
        if (isRefused || job?.status === 'done' || job?.status === 'failed') return router.refresh();
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
      }
    }
    void follow();
    return () => leaving.abort();
  }, [id, router]);

  return (
    <>
      <ProgressBar label={status === 'queued' ? t('waiting') : (working ?? t('working'))} percent={progress} />
      <p role="status" className="mt-3 text-muted">
        {isOffline ? t('offline') : (mayLeave ?? t('mayLeave'))}
      </p>
    </>
  );
}
