import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { DownloadLink } from '@/components/admin/orders/download-link';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import type { ExportKind } from '@/lib/engine/transfer/exports/list-exports';

export async function SpreadsheetsCard({
  items,
}: {
  items: { kind: ExportKind; count: number }[];
}): Promise<ReactNode> {
  const { t } = await currentView();
  const description = t(items.length > 0 ? 'admin.export.spreadsheetsHelp' : 'admin.export.nothingReadable');
  return (
    <Card flush title={t('admin.export.spreadsheets')} description={description}>
      <ul>
        {items.map(({ kind, count }) => (
          <li
            key={kind}
            className="flex flex-col gap-3 border-line border-t p-4 sm:flex-row sm:items-center sm:gap-8 sm:px-5"
          >
            <div className="min-w-0 flex-1">
              <h3 className="font-medium">{t(`admin.export.kinds.${kind}.count`, { count })}</h3>
              <p className="mt-0.5 text-muted">
                {t(`admin.export.kinds.${kind}.holds`)}{' '}
                {count > 0 && (
                  <Link href={`/admin/${kind}`} className={linkClass}>
                    {t(`admin.export.kinds.${kind}.some`)}
                  </Link>
                )}
              </p>
            </div>
            <div className="flex shrink-0 gap-2">
              {(['xlsx', 'csv'] as const).map((format) => (
                <DownloadLink
                  key={format}
                  path={`/admin/exports/${kind}?format=${format}`}
                  className={buttonClass({ tone: 'secondary', size: 'small' })}
                >
                  <span className="sr-only">{t(`admin.${kind}.title`)}: </span>
                  {t(`admin.export.formats.${format}`)}
                </DownloadLink>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
