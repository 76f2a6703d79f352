import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { startImport } from '@/lib/engine/transfer/operations';
import { History, type HistoryProps } from './history';
import { UploadForm } from './upload-form';

export async function ImportScreen({ history, page }: HistoryProps): Promise<ReactNode> {
  const { t, may } = await currentView();
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('import.screen.title')} description={t('import.screen.help')} />
      <div className="space-y-4">
        {may(startImport) && (
          <Card>
            <UploadForm />
          </Card>
        )}
        {history.items.length > 0 && <History history={history} page={page} />}
      </div>
    </div>
  );
}
