import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { CopyableField } from '@/components/admin/form/copyable-field';
import { TaskForm } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { mallHostname } from '@/lib/engine/tenancy/hostnames';
import { getBackup, restoreBackup } from '@/lib/engine/transfer/backup/backups';
import { BackupButtons, factsOf } from './backup-parts';

export async function BackupScreen({ name }: { name: string }): Promise<ReactNode> {
  const backup = await load(getBackup, { name });
  const view = await currentView();
  const { t, dateTime } = view;
  const when = t('admin.backups.inUtc', { when: dateTime(backup.takenAt) });
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.backups.one', { when })}
        description={factsOf(backup, view)}
        back={{ href: '/admin/backups', label: t('admin.backups.title') }}
      >
        <BackupButtons {...backup} />
      </PageHeader>
      <div className="space-y-4">
        <Card title={t('admin.backups.restore.title')} description={t('admin.backups.restore.how')}>
          <Notice tone="danger" className="mb-4">
            {t('admin.backups.restore.warning', { when })}
          </Notice>
          <TaskForm
            operation={restoreBackup}
            input={{ name }}
            label="admin.backups.restore.submit"
            fields={[
              { name: 'confirmation', label: 'admin.backups.restore.confirm', values: { hostname: mallHostname() } },
            ]}
            next="/admin/backups"
          />
        </Card>
        <Card title={t('admin.backups.command.title')} description={t('admin.backups.command.intro')}>
          <CopyableField
            label={t('admin.backups.command.label')}
            hint={t('admin.backups.command.hint')}
            defaultValue={backup.command}
          />
        </Card>
      </div>
    </div>
  );
}
