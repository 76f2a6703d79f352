import { clsx } from 'clsx';
import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { nameOf, numberIn, valueText } from '@/components/admin/reports/wording';
import { currentView } from '@/components/admin/view';
import type { ReportView } from '@/lib/engine/reports/report-view';
import { Legend } from './legend';

/** A list whose entries have bars, so its names and values are plain text. */
export async function BarChart({
  chart,
  figure,
  columns,
  period,
}: Pick<ReportView, 'chart' | 'figure' | 'columns' | 'period'>): Promise<ReactNode> {
  const view = await currentView();
  const highest = Math.max(1, ...chart.flatMap((row) => [numberIn(row, figure), row.previous ?? 0]));
  const width = scaleLinear([0, highest], [0, 100]).clamp(true);
  const bar = (value: number, look: string): ReactNode => (
    <span
      className={clsx('block rounded-e-sm', look, value > 0 && 'min-w-0.5')}
      style={{ width: `${width(value)}%` }}
    />
  );
  return (
    <figure className="@container">
      <ol
        aria-label={view.t('admin.reports.chartOf', { figure: figure.label })}
        className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-4 gap-y-3 @2xl:grid-cols-[fit-content(16rem)_minmax(0,1fr)_auto]"
      >
        {chart.map((row) => (
          <li key={row.key} className="col-span-full grid grid-cols-subgrid items-center gap-y-1">
            <span className="truncate">{nameOf(row, columns)}</span>
            <span className="text-end font-medium tabular-nums @2xl:order-last">
              {valueText(figure, row.values[figure.key], view)}
            </span>
            <span
              aria-hidden
              title={
                row.previous === null
                  ? undefined
                  : view.t('admin.reports.was', { value: valueText(figure, row.previous, view) })
              }
              className="col-span-full space-y-0.5 @2xl:col-span-1"
            >
              {bar(numberIn(row, figure), 'h-2 bg-accent @2xl:h-3.5')}
              {row.previous !== null && bar(row.previous, 'h-1 bg-ink/20')}
            </span>
          </li>
        ))}
      </ol>
      <Legend period={period} marks={['h-2 w-4 rounded-xs bg-accent', 'h-1 w-4 rounded-xs bg-ink/20']} />
    </figure>
  );
}
