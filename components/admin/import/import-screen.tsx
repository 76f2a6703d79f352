import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { startImport } from '@/lib/engine/transfer/operations';
import { History, type HistoryProps } from './history';
import { MissingPicturesCard } from './missing-pictures';
import { UploadForm } from './upload-form';

const SOURCES = ['spreadsheet', 'shopify', 'woocommerce', 'oscommerce', 'galleria', 'pictures'] as const;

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
        <MissingPicturesCard />
        {history.items.length > 0 && <History history={history} page={page} />}
        <Card title={t('import.sources.title')}>
          <dl className="grid gap-x-6 gap-y-4 sm:grid-cols-2">
            {SOURCES.map((source) => (
              <div key={source}>
                <dt className="font-medium">{t(`import.sources.${source}.name`)}</dt>
                <dd className="text-muted">{t(`import.sources.${source}.how`)}</dd>
              </div>
            ))}
          </dl>
        </Card>
      </div>
    </div>
  );
}
