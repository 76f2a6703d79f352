import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Pager } from '@/components/admin/list/pager';
import { currentView } from '@/components/admin/view';
import type { PastImport } from '@/lib/engine/transfer/imports';
import { labelOf } from '@/lib/engine/transfer/labels';
import type { Page } from '@/lib/platform/operations/paging';
import { OutcomeBadge } from './outcome';

export interface HistoryProps {
  history: Page<PastImport>;
  page: number;
}

export async function History({ history, page }: HistoryProps): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  const summaryOf = ({ result }: PastImport): string =>
    [
      result?.format && labelOf(t, 'formats', result.format),
      result?.products && t('import.history.counts', { products: result.products, variants: result.variants }),
      result?.errorCount && t('import.job.errors', { count: result.errorCount }),
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <Card title={t('import.history.title')} flush>
      <ul>
        {history.items.map((job) => (
          <li key={job.id} className="border-line border-t">
            <Link
              href={`/admin/import/${job.id}`}
              className="flex items-center justify-between gap-3 px-4 py-3 -outline-offset-2 hover:bg-surface sm:px-5"
            >
              <span className="min-w-0">
                <span className="block truncate font-medium">{job.label || t('import.job.unnamed')}</span>
                <span className="flex flex-wrap gap-x-3 text-muted">
                  <time dateTime={job.createdAt}>{dateTime(job.createdAt)}</time>
                  <span>{summaryOf(job)}</span>
                </span>
              </span>
              <OutcomeBadge job={job} />
            </Link>
          </li>
        ))}
      </ul>
      <Pager page={page} total={history.total} pathFor={(to) => `/admin/import?page=${to}`} />
    </Card>
  );
}
