import { History } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { Pager } from '@/components/admin/list/pager';
import { currentView } from '@/components/admin/view';
import type { RunView } from '@/lib/engine/upkeep/schedules/read-runs';
import type { ScheduleView } from '@/lib/engine/upkeep/schedules/read-schedules';
import type { Page } from '@/lib/platform/operations/paging';
import { RunBadge } from './run-badge';
import { durationOf, timeIn } from './times';

interface RunHistoryProps {
  /** Of the schedule's screen. */
  path: string;
  schedule: ScheduleView;
  runs: Page<RunView>;
  page: number;
}

export async function RunHistory({ path, schedule, runs, page }: RunHistoryProps): Promise<ReactNode> {
  const { t, language } = await currentView();
  return (
    <Card
      title={t('admin.schedules.history')}
      description={schedule.skipsIdleTimes ? t('admin.schedules.skipsIdleTimes') : undefined}
      flush
    >
      {runs.total === 0 && (
        <EmptyState icon={History} title={t('admin.schedules.never')} body={t('admin.schedules.neverBody')} />
      )}
      <ul>
        {runs.items.map((run) => (
          <li key={run.id} className="relative flex gap-4 border-line border-t px-4 py-3 hover:bg-surface sm:px-5">
            <div className="min-w-0 grow">
              <Link
                href={`${path}/runs/${run.id}`}
                prefetch={false}
                className="font-medium after:absolute after:inset-0"
              >
                {timeIn(run.startedAt ?? run.dueAt, language, schedule.timeZone)}
              </Link>
              {run.askedBy && (
                <span className="wrap-anywhere text-muted">
                  {' '}
                  · {t('admin.schedules.askedBy', { who: run.askedBy })}
                </span>
              )}
              <p className="wrap-anywhere line-clamp-2 text-muted">{run.outcome}</p>
            </div>
            <div className="shrink-0 text-end">
              <RunBadge run={run} />
              {run.milliseconds !== null && (
                <p className="mt-0.5 text-muted text-xs tabular-nums">{durationOf(run.milliseconds, language)}</p>
              )}
            </div>
          </li>
        ))}
      </ul>
      {runs.total > runs.items.length && (
        <Pager page={page} total={runs.total} pathFor={(to) => `${path}?page=${to}`} />
      )}
    </Card>
  );
}
