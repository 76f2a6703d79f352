import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { TaskButton } from '@/components/admin/form/tasks';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { listFailedJobs } from '@/lib/engine/upkeep/system/failed-jobs';
import { getSystem, refreshCaches } from '@/lib/engine/upkeep/system/state';
import { FailedJobs } from './failed-jobs';
import { processTable, queueTable } from './tables';

export async function SystemScreen({ page }: { page: number }): Promise<ReactNode> {
  const [system, failed] = await Promise.all([
    load(getSystem, {}),
    load(listFailedJobs, { page, limit: ROWS_PER_PAGE }),
  ]);
  const { t } = await currentView();
  const { versions } = system;
  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader title={t('admin.system.title')} description={t('admin.system.intro')} />
      <div className="space-y-4">
        {system.warnings.map((warning) => (
          <Notice key={warning} tone="danger">
            {t(`admin.system.warnings.${warning}`)}
          </Notice>
        ))}
        <Card>
          <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
            <Fact label="Galleria">{versions.galleria}</Fact>
            <Fact label="Node.js">{versions.node}</Fact>
            <Fact label="PostgreSQL">{versions.postgres}</Fact>
            <Fact label={t('admin.system.search')}>{system.search}</Fact>
          </dl>
          <dl className="mt-4">
            <Fact label={t('admin.system.files')}>{system.files}</Fact>
          </dl>
        </Card>
        <Card title={t('admin.system.processes.title')} flush>
          <Table table={processTable} rows={system.processes} />
        </Card>
        <Card title={t('admin.system.queues.title')} description={t('admin.system.queues.intro')} flush>
          <Table table={queueTable} rows={system.queues} />
        </Card>
        <FailedJobs jobs={failed} page={page} />
        <Card title={t('admin.system.caches.title')} description={t('admin.system.caches.intro')}>
          <TaskButton operation={refreshCaches} label="admin.system.caches.refresh" done="admin.system.caches.done" />
        </Card>
      </div>
    </div>
  );
}
