import Link from 'next/link';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { currentTranslator } from '@/lib/web/call';
import { ROWS_PER_PAGE } from './query';

interface PagerProps {
  page: number;
  total: number;
  pathFor(page: number): string;
}

export async function Pager({ page, total, pathFor }: PagerProps): Promise<ReactNode> {
  const t = await currentTranslator();
  const last = Math.min(total, page * ROWS_PER_PAGE);
  const step = (target: number, label: string): ReactNode => (
    <Link href={pathFor(target)} prefetch={false} className={buttonClass({ tone: 'secondary', size: 'small' })}>
      {label}
    </Link>
  );
  return (
    <nav
      aria-label={t('admin.list.pages')}
      className="flex min-h-12 items-center gap-2 border-line border-t px-4 sm:px-5"
    >
      <p className="grow text-muted text-xs tabular-nums">
        {t('admin.list.range', { first: (page - 1) * ROWS_PER_PAGE + 1, last, total })}
      </p>
      {page > 1 && step(page - 1, t('admin.list.previous'))}
      {last < total && step(page + 1, t('admin.list.next'))}
    </nav>
  );
}
