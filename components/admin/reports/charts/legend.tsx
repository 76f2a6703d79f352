import type { ReactNode } from 'react';
import { dayWords } from '@/components/admin/reports/wording';
import { currentView } from '@/components/admin/view';
import type { ReportView } from '@/lib/engine/reports/report-view';

interface LegendProps {
  period: ReportView['period'];
  /** Classes that draw the period's mark, and that of the period before. */
  marks: [string, string];
}

export async function Legend({ period, marks }: LegendProps): Promise<ReactNode> {
  if (!period?.before) return null;
  const { full } = dayWords((await currentView()).language);
  return (
    <figcaption className="mt-4 flex flex-wrap justify-center gap-x-5 gap-y-1 text-muted text-xs">
      {[period, period.before].map((days, at) => (
        <span key={days.from} className="flex items-center gap-2">
          <span className={marks[at]} />
          {full(days)}
        </span>
      ))}
    </figcaption>
  );
}
