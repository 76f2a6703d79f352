import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { listExports } from '@/lib/engine/transfer/exports/list-exports';
import { ArchiveCard } from './archive-card';
import { SpreadsheetsCard } from './spreadsheets-card';

export async function ExportScreen(): Promise<ReactNode> {
  const [{ t }, { items }] = await Promise.all([currentView(), load(listExports, {})]);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.export.title')} description={t('admin.export.intro')} />
      <div className="space-y-4">
        <SpreadsheetsCard items={items} />
        <ArchiveCard />
      </div>
    </div>
  );
}
