import { clsx } from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';
import type { ReportView } from '@/lib/engine/reports/report-view';
import { Change } from './change';
import { valueText } from './wording';

interface FiguresProps extends Pick<ReportView, 'figures' | 'figure'> {
  /** Without it, the figures are only shown. */
  pathFor?(figure: string): string;
}

/** The head of a flush card: the totals, each of which puts itself on the chart below. */
export async function Figures({ figures, figure, pathFor }: FiguresProps): Promise<ReactNode> {
  const view = await currentView();
  return (
    <ul
      aria-label={view.t('admin.reports.figures')}
      className="grid grid-cols-2 gap-px bg-line max-md:[&>:last-child:nth-child(odd)]:col-span-2 md:auto-cols-fr md:grid-flow-col md:grid-cols-none"
    >
      {figures.map((column) => {
        const { key, label, total, previous, isCost } = column;
        const isCharted = key === figure.key;
        const content = (
          <>
            <span className="block text-muted text-xs">{label}</span>
            <span className="wrap-anywhere mt-1 block font-semibold text-xl tabular-nums tracking-tight sm:text-2xl">
              {valueText(column, total, view)}
            </span>
            {previous !== null && (
              <span className="mt-1 flex flex-wrap items-center gap-x-1.5 text-muted text-xs">
                <Change value={total} previous={previous} isCost={isCost} />
                {(total !== previous || total === 0) &&
                  view.t('admin.reports.was', { value: valueText(column, previous, view) })}
              </span>
            )}
          </>
        );
        return (
          <li key={key} className="grid bg-page">
            {pathFor && figures.length > 1 ? (
              <Link
                href={pathFor(key)}
                replace
                scroll={false}
                prefetch={false}
                aria-current={isCharted ? 'true' : undefined}
                className={clsx(
                  '-outline-offset-2 p-4 sm:px-5',
                  isCharted ? 'shadow-[inset_0_-2px_0_var(--theme-accent)]' : 'bg-surface/60 hover:bg-page',
                )}
              >
                {content}
              </Link>
            ) : (
              <div className="p-4 sm:px-5">{content}</div>
            )}
          </li>
        );
      })}
    </ul>
  );
}
