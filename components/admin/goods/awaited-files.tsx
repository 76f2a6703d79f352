import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { currentView } from '@/components/admin/view';
import type { AwaitedFile } from '@/lib/engine/catalog/files/awaited-file';
import { dropAwaitedFiles, retryAwaitedFiles } from '@/lib/engine/catalog/files/awaited-files';
import { isSharedLocked, type ProductProps, variantChoices } from './product-facts';

type Failure = NonNullable<AwaitedFile['failure']>;

const causes: Partial<Record<Failure, 'notFound' | 'denied' | 'notTheFile' | 'badAddress' | 'tooLarge' | 'failed'>> = {
  notFound: 'notFound',
  denied: 'denied',
  notTheFile: 'notTheFile',
  badAddress: 'badAddress',
  tooLarge: 'tooLarge',
  unknownHost: 'failed',
  unreachable: 'failed',
  tooSlow: 'failed',
  tooManyRedirects: 'failed',
  serverError: 'failed',
};

export async function AwaitedFiles({
  product,
  files,
}: ProductProps & { files: (AwaitedFile & { variantId: string })[] }): Promise<ReactNode> {
  const view = await currentView();
  const { t } = view;
  const choices = product.variants.length > 1 ? variantChoices(product, view) : [];
  const input = { product: product.slug };
  return (
    <Card flush title={t('admin.files.awaited.title')} description={t('admin.files.awaited.intro')}>
      <ul>
        {files.map(({ variantId, name, source, failure }) => (
          <li key={`${variantId} ${name}`} className="wrap-anywhere border-line border-t px-4 py-3 sm:px-5">
            <p className="font-medium">
              {[name, choices.find(({ value }) => value === variantId)?.label].filter(Boolean).join(' · ')}
            </p>
            <p className="text-muted text-xs">{source}</p>
            <p className={failure ? 'mt-1 text-danger' : 'mt-1 text-muted'}>
              {t(`admin.files.awaited.states.${failure ? (causes[failure] ?? 'notAllowed') : 'fetching'}`)}
            </p>
          </li>
        ))}
      </ul>
      {!isSharedLocked(product, view) && (
        <div className="flex flex-wrap gap-2 border-line border-t p-4 sm:p-5">
          <TaskButton
            operation={retryAwaitedFiles}
            input={input}
            label="admin.files.awaited.retry"
            done="admin.files.awaited.retried"
          />
          <TaskButton
            operation={dropAwaitedFiles}
            input={input}
            label="admin.files.awaited.drop"
            done="admin.form.saved"
            question={{ title: t('admin.files.awaited.dropTitle'), body: t('admin.files.awaited.dropBody') }}
          />
        </div>
      )}
    </Card>
  );
}
