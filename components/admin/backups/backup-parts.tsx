import type { ReactNode } from 'react';
import { TaskButton } from '@/components/admin/form/tasks';
import { DownloadLink } from '@/components/admin/orders/download-link';
import { currentView, type View } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { formatFileSize } from '@/lib/engine/catalog/files/file-size';
import { deleteBackup } from '@/lib/engine/transfer/backup/backups';
import type { KeptBackup } from '@/lib/engine/transfer/backup/shelf';

export const factsOf = ({ kind, bytes }: KeptBackup, { t, language }: View): string =>
  `${t(`admin.backups.kinds.${kind}`)} · ${formatFileSize(bytes, language)}`;

export async function BackupButtons({ name, takenAt }: KeptBackup): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  return (
    <>
      <DownloadLink path={`/admin/backups/${name}/file`} className={buttonClass({ tone: 'secondary', size: 'small' })}>
        {t('admin.backups.download')}
      </DownloadLink>
      <TaskButton
        operation={deleteBackup}
        input={{ name }}
        label="admin.backups.delete"
        question={{
          title: t('admin.backups.deleteTitle', { when: dateTime(takenAt) }),
          body: t('admin.backups.deleteBody'),
        }}
        done="admin.backups.deleted"
        next="/admin/backups"
      />
    </>
  );
}
