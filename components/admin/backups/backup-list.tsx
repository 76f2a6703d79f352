import { DatabaseBackup } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { linkClass } from '@/components/admin/links';
import { Pager } from '@/components/admin/list/pager';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import type { KeptBackup } from '@/lib/engine/transfer/backup/shelf';
import type { Page } from '@/lib/platform/operations/paging';
import { BackupButtons, factsOf } from './backup-parts';
import { UploadBackup } from './upload-backup';

export async function BackupList({ backups, page }: { backups: Page<KeptBackup>; page: number }): Promise<ReactNode> {
  const view = await currentView();
  const { t, dateTime } = view;
  return (
    <Card title={t('admin.backups.kept')} flush>
      {backups.total === 0 && (
        <EmptyState icon={DatabaseBackup} title={t('admin.backups.none')} body={t('admin.backups.noneBody')} />
      )}
      <ul>
        {backups.items.map((backup) => (
          <li
            key={backup.name}
            className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 border-line border-t px-4 py-3 sm:px-5"
          >
            <div>
              <Link href={`/admin/backups/${backup.name}`} className={linkClass}>
                <time dateTime={backup.takenAt}>{t('admin.backups.inUtc', { when: dateTime(backup.takenAt) })}</time>
              </Link>
              <p className="text-muted">{factsOf(backup, view)}</p>
            </div>
            <div className="flex flex-wrap items-center gap-2">
              <Link
                href={`/admin/backups/${backup.name}`}
                className={buttonClass({ tone: 'secondary', size: 'small' })}
              >
                {t('admin.backups.restore.open')}
              </Link>
              <BackupButtons {...backup} />
            </div>
          </li>
        ))}
      </ul>
      {backups.total > backups.items.length && (
        <Pager page={page} total={backups.total} pathFor={(to) => `/admin/backups?page=${to}`} />
      )}
      <UploadBackup />
    </Card>
  );
}
