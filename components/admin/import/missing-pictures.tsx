import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { KeepRefreshing } from '@/components/admin/keep-refreshing';
import { Pager } from '@/components/admin/list/pager';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import {
  listMissingPictures,
  type MissingPictures,
  retryPictures,
} from '@/lib/engine/transfer/pictures/staff-pictures';

const PATH = '/admin/import/pictures';
const FIRST_FEW = 5;

/** Nothing, while every picture is there. */
export async function MissingPicturesCard(): Promise<ReactNode> {
  const { t } = await currentView();
  const pictures = await load(listMissingPictures, { limit: FIRST_FEW });
  if (pictures.total + pictures.waiting === 0) return null;
  return (
    <PictureList pictures={pictures}>
      {pictures.total > FIRST_FEW && (
        <Link
          href={PATH}
          className="block border-line border-t px-4 py-3 font-medium text-accent hover:underline sm:px-5"
        >
          {t('import.pictures.all', { count: pictures.total })}
        </Link>
      )}
    </PictureList>
  );
}

export async function MissingPicturesScreen({ page }: { page: number }): Promise<ReactNode> {
  const { t } = await currentView();
  const pictures = await load(listMissingPictures, { page, limit: ROWS_PER_PAGE });
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('import.pictures.title')}
        back={{ href: '/admin/import', label: t('import.screen.title') }}
      />
      {pictures.total + pictures.waiting === 0 ? (
        <Notice tone="success">{t('import.pictures.none')}</Notice>
      ) : (
        <PictureList pictures={pictures}>
          <Pager page={page} total={pictures.total} pathFor={(to) => `${PATH}?page=${to}`} />
        </PictureList>
      )}
    </div>
  );
}

async function PictureList({
  pictures,
  children,
}: {
  pictures: MissingPictures;
  children: ReactNode;
}): Promise<ReactNode> {
  const { t } = await currentView();
  const { items, total, waiting, mayTryAgain } = pictures;
  return (
    <Card
      flush
      title={t(total > 0 ? 'import.pictures.missing' : 'import.pictures.coming', { count: total })}
      description={total > 0 ? t('import.pictures.help') : undefined}
      action={
        mayTryAgain && (
          <TaskButton operation={retryPictures} label="import.pictures.retry" done="import.pictures.retrying" />
        )
      }
    >
      {waiting > 0 && (
        <p role="status" className="px-4 pb-4 text-muted sm:px-5">
          {t('import.pictures.waiting', { count: waiting })}
          <KeepRefreshing />
        </p>
      )}
      <ul>
        {items.map(({ slug, name, source, message }) => (
          <li key={`${slug} ${source}`} className="border-line border-t px-4 py-2.5 sm:px-5">
            <Link href={editPath('products', slug)} className="wrap-anywhere font-medium hover:underline">
              {name}
            </Link>
            <p>{message}</p>
            <p title={source} className="truncate text-muted text-xs">
              {source}
            </p>
          </li>
        ))}
      </ul>
      {children}
    </Card>
  );
}
