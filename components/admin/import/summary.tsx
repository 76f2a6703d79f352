import { ImageOff } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { confirmImport } from '@/lib/engine/transfer/operations';
import type { ImportReport } from '@/lib/engine/transfer/report';
import { importCheckedFile } from './actions';

/** What the import came to, and what to do next. */
export async function Summary({ id, report }: { id: string; report: ImportReport }): Promise<ReactNode> {
  const { t, may, language } = await currentView();
  const { dryRun, products, variants, created, updated, imageAddresses } = report;
  const anotherFile = (
    <Link href="/admin/import" className={buttonClass({ tone: 'secondary' })}>
      {t('import.job.another')}
    </Link>
  );
  if (report.errorCount > 0) {
    return (
      <Card>
        <Notice tone="danger" className="mb-4">
          {t('import.job.refused', { count: report.errorCount })}
        </Notice>
        {anotherFile}
      </Card>
    );
  }

  const figures = [
    ['newProducts', created.products],
    ['updatedProducts', updated.products],
    ['newVariants', created.variants],
    ['updatedVariants', updated.variants],
  ] as const;
  return (
    <Card>
      <Notice tone={dryRun ? 'info' : 'success'}>
        {t(dryRun ? 'import.job.checked' : 'import.job.imported', { products, variants })}
      </Notice>
      <dl className="my-5 grid grid-cols-2 gap-4 sm:grid-cols-4">
        {figures.map(([name, figure]) => (
          <div key={name}>
            <dt className="text-muted">{t(`import.job.${name}`)}</dt>
            <dd className="font-semibold text-2xl tabular-nums">{figure.toLocaleString(language)}</dd>
          </div>
        ))}
      </dl>
      {imageAddresses > 0 && (
        <p className="mb-5 flex gap-2 text-muted">
          <ImageOff aria-hidden className="mt-0.5 size-4 shrink-0" />
          {t('import.job.pictures', { count: imageAddresses })}
        </p>
      )}
      <div className="flex flex-wrap gap-2">
        {dryRun && may(confirmImport) && (
          <form action={importCheckedFile.bind(null, id)}>
            <Button type="submit">{t('import.job.confirm')}</Button>
          </form>
        )}
        {!dryRun && (
          <Link href="/admin/products" className={buttonClass()}>
            {t('import.job.viewProducts')}
          </Link>
        )}
        {anotherFile}
      </div>
    </Card>
  );
}
