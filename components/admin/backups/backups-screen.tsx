import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { JobProgress } from '@/components/admin/import/job-progress';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { type BackupState, getBackupState } from '@/lib/engine/transfer/backup/backup-state';
import { listBackups, startBackup } from '@/lib/engine/transfer/backup/backups';
import { BackupList } from './backup-list';
import { RestoreWatch } from './restore-watch';
import { ScheduleCard } from './schedule-card';

const NEWS_MS = 86_400_000;

async function RestoreOutcome({ restore }: Pick<BackupState, 'restore'>): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  if (!restore || Date.now() - Date.parse(restore.askedAt) > NEWS_MS) return null;
  const isDone = restore.status === 'done';
  const outcome = t(isDone ? 'admin.backups.restore.done' : 'admin.backups.restore.failed', {
    when: dateTime(restore.askedAt),
  });
  return <Notice tone={isDone ? 'success' : 'danger'}>{[outcome, ...restore.notes].join(' ')}</Notice>;
}

export async function BackupsScreen({ page }: { page: number }): Promise<ReactNode> {
  const [state, backups] = await Promise.all([
    load(getBackupState, {}),
    load(listBackups, { page, limit: ROWS_PER_PAGE }),
  ]);
  const { job, failure, restore } = state;
  const { t, dateTime } = await currentView();
  const isRestoring = restore?.status === 'queued' || restore?.status === 'running';
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.backups.title')} description={t('admin.backups.intro')}>
        {!job && !isRestoring && (
          <TaskButton operation={startBackup} label="admin.backups.start" done="admin.backups.started" isMain />
        )}
      </PageHeader>
      {isRestoring ? (
        <RestoreWatch />
      ) : (
        <div className="space-y-4">
          <RestoreOutcome restore={restore} />
          {failure && (
            <Notice tone="danger">
              {t('admin.backups.failed', { when: dateTime(failure.at) })} {failure.detail}
            </Notice>
          )}
          {state.leftOut.map((store) => (
            <Notice key={store}>{t('admin.backups.leftOut', { store })}</Notice>
          ))}
          {job && (
            <Card>
              <JobProgress
                key={job.id}
                id={job.id}
                status={job.status}
                progress={job.progress}
                working={t('admin.backups.underWay')}
                mayLeave={t('admin.backups.mayLeave')}
              />
            </Card>
          )}
          <Notice>{t('admin.backups.holdsKeys')}</Notice>
          <BackupList backups={backups} page={page} />
          <ScheduleCard />
        </div>
      )}
    </div>
  );
}
