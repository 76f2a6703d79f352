import type { View } from '@/components/admin/view';
import type { Days } from '@/lib/engine/reports/periods';
import type { ColumnView, RowView } from '@/lib/engine/reports/report-view';
import { endOfMonth, startOfMonth } from '@/lib/platform/time/days';

export function valueText({ type }: ColumnView, value: RowView['values'][string] | undefined, view: View): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'string') return value;
  if (type === 'money') return view.money(value);
  return type === 'percent' ? view.percent(value) : view.decimal(value);
}

export function numberIn({ values }: RowView, { key }: ColumnView): number {
  const value = values[key];
  return typeof value === 'number' ? value : 0;
}

export const nameOf = ({ values }: RowView, columns: ColumnView[]): string =>
  String(values[columns[0]?.key ?? ''] ?? '');

export interface DayWords {
  /** A day, a whole month by its name, or a range. */
  full(days: Days): string;
  /** Under a chart. */
  brief(days: Days, isMonthly: boolean): string;
}

export function dayWords(language: string): DayWords {
  // These days are the store's own already, and must not be shifted again.
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
  const dates = format({ year: 'numeric', month: 'short', day: 'numeric' });
  const months = format({ year: 'numeric', month: 'long' });
  const briefDates = format({ month: 'short', day: 'numeric' });
  const briefMonths = format({ year: 'numeric', month: 'short' });
  return {
    full: ({ from, to }) =>
      from === startOfMonth(from) && to === endOfMonth(from)
        ? months.format(new Date(from))
        : dates.formatRange(new Date(from), new Date(to)),
    brief: ({ from }, isMonthly) => (isMonthly ? briefMonths : briefDates).format(new Date(from)),
  };
}
