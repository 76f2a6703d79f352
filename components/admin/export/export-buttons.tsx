import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { ListQuery } from '@/components/admin/list/query';
import { DownloadLink } from '@/components/admin/orders/download-link';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { mayRead } from '@/lib/engine/transfer/exports/export-file';
import { type ExportKind, neededToExport } from '@/lib/engine/transfer/exports/list-exports';

/** For a list's header: downloads all that its search and filters match, on every page. */
export async function ExportButtons({ kind, query }: { kind: ExportKind; query: ListQuery }): Promise<ReactNode> {
  const { t, actor, store } = await currentView();
  if (!store || !mayRead({ actor, store }, neededToExport[kind])) return null;
  const filter = { ...(query.q && { q: query.q }), ...query.filters };
  const pathOf = (format: string): string => `/admin/exports/${kind}?${new URLSearchParams({ ...filter, format })}`;
  const look = buttonClass({ tone: 'secondary', size: 'small' });
  return (
    <span className="inline-flex">
      <DownloadLink path={pathOf('xlsx')} className={clsx(look, 'rounded-e-none')}>
        {t(Object.keys(filter).length > 0 ? 'admin.export.matches' : 'admin.export.all')}
      </DownloadLink>
      <a
        href={`/api/browser${pathOf('csv')}`}
        aria-label={t('admin.export.asCsv')}
        className={clsx(look, '-ms-px rounded-s-none')}
      >
        {t('admin.export.formats.csv')}
      </a>
    </span>
  );
}
