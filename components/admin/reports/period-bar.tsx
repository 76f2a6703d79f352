import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';
import { intervals, presets } from '@/lib/engine/reports/periods';
import type { ReportView } from '@/lib/engine/reports/report-view';
import type { Chosen } from './load-chosen';
import { PeriodForm, type Picker } from './period-form';
import { dayWords } from './wording';

interface PeriodBarProps extends Omit<Chosen<unknown>, 'output'> {
  path: string;
  report: Pick<ReportView, 'period' | 'timing' | 'views' | 'view'>;
}

export async function PeriodBar({ path, report, choices, refused }: PeriodBarProps): Promise<ReactNode> {
  const { period, timing, views, view } = report;
  if (!period) return null;
  const { t, language, timeZone } = await currentView();
  const pickers: Picker[] = [];
  if (timing === 'series') {
    const steps = intervals.map((value) => ({ value, label: t(`admin.reports.intervals.${value}`) }));
    pickers.push({ name: 'interval', label: t('admin.reports.interval'), value: period.interval, choices: steps });
  }
  if (view) {
    const ways = views.map(({ key, label }) => ({ value: key, label }));
    pickers.push({ name: 'view', label: t('admin.reports.view'), value: view, choices: ways });
  }
  const zone = new Intl.DateTimeFormat(language, { timeZone, timeZoneName: 'longGeneric' })
    .formatToParts()
    .find(({ type }) => type === 'timeZoneName');
  return (
    <div className="flex flex-wrap items-start justify-between gap-x-6">
      <PeriodForm
        {...{ path, choices, pickers }}
        presets={presets.map((value) => ({ value, label: t(`admin.reports.presets.${value}`) }))}
        preset={refused ? null : period.preset}
        dates={refused ?? { from: period.from, to: period.to }}
        compares={period.before !== null}
      />
      <p role="status" className="pt-2.5 text-muted text-xs">
        {dayWords(language).full(period)} · {zone?.value ?? timeZone}
      </p>
    </div>
  );
}
