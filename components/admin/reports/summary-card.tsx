import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import type { ReportView } from '@/lib/engine/reports/report-view';
import { BarChart } from './charts/bar-chart';
import { LineChart } from './charts/line-chart';
import { Figures } from './figures';
import { numberIn } from './wording';

interface SummaryCardProps {
  report: Omit<ReportView, 'items' | 'total' | 'nextCursor'>;
  pathFor(figure: string): string;
  /** The chart's figures, for a screen that has no table of its own. */
  table?: ReactNode;
  /** Follows the note. */
  children?: ReactNode;
}

/** A report's totals, its chart, and what counts in them. */
export function SummaryCard({ report, pathFor, table, children }: SummaryCardProps): ReactNode {
  const { timing, figure, note } = report;
  const isSeries = timing === 'series';
  const charted = report.chart.filter((row) => numberIn(row, figure) !== 0 || row.previous);
  const hasChart = charted.length > 0 && (!isSeries || report.chart.length > 1);
  return (
    <Card flush>
      <Figures {...report} pathFor={timing === 'now' ? undefined : pathFor} />
      {hasChart && (
        <div className="border-line border-t p-4 sm:p-5">
          {timing === 'now' && <p className="mb-3 text-muted text-xs">{figure.label}</p>}
          {isSeries ? (
            <div className="pt-4">
              <LineChart {...report} />
            </div>
          ) : (
            <BarChart {...report} chart={charted} />
          )}
        </div>
      )}
      {hasChart && table}
      <p className="border-line border-t bg-surface/60 px-4 py-2.5 text-muted text-xs sm:px-5">
        {note} {children}
      </p>
    </Card>
  );
}
