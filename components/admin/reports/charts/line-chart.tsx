import { scaleLinear } from 'd3-scale';
import { area, curveMonotoneX, line } from 'd3-shape';
import type { ReactNode } from 'react';
import { dayWords, numberIn, valueText } from '@/components/admin/reports/wording';
import { currentView, type View } from '@/components/admin/view';
import type { ColumnView, ReportView } from '@/lib/engine/reports/report-view';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { ChartCursor, type CursorPoint } from './chart-cursor';
import { Legend } from './legend';

const MOST_DATES = 7;
/** So that a chart of small counts has whole numbers on its scale. */
const LOWEST_TOP = 4;

function tickWords({ type }: ColumnView, currency: string, { language, percent }: View): (tick: number) => string {
  if (type === 'percent') return percent;
  const digits = type === 'money' ? currencyDigits(currency) : 0;
  const format = new Intl.NumberFormat(language, {
    ...(type === 'money' && { style: 'currency', currency }),
    notation: 'compact',
    maximumSignificantDigits: 3,
  });
  return (tick) => format.format(tick / 10 ** digits);
}

/** The drawing stretches to any width, and its words are laid over it, so they keep their size on a phone. */
export async function LineChart({
  chart,
  figure,
  period,
  currency,
}: Pick<ReportView, 'chart' | 'figure' | 'period' | 'currency'>): Promise<ReactNode> {
  const view = await currentView();
  const words = dayWords(view.language);
  const values = chart.map((row) => numberIn(row, figure));
  const earlier = chart.flatMap(({ previous, previousDays }) => (previousDays ? [previous ?? 0] : []));
  const x = scaleLinear([0, chart.length - 1], [0, 100]);
  const y = scaleLinear(
    [Math.min(0, ...values, ...earlier), Math.max(LOWEST_TOP, ...values, ...earlier)],
    [100, 0],
  ).nice(4);
  const curve = line<number>((_, at) => x(at), y).curve(curveMonotoneX);
  const fill = area<number>((_, at) => x(at), y(0), y).curve(curveMonotoneX);
  const ticks = y.ticks(4);
  const tickText = tickWords(figure, currency, view);
  const every = Math.ceil(chart.length / MOST_DATES);

  const points = chart.map(
    (row, at): CursorPoint => ({
      x: x(at),
      now: {
        y: y(numberIn(row, figure)),
        days: row.days ? words.full(row.days) : '',
        value: valueText(figure, row.values[figure.key], view),
      },
      before: row.previousDays
        ? { y: y(row.previous ?? 0), days: words.full(row.previousDays), value: valueText(figure, row.previous, view) }
        : undefined,
    }),
  );
  return (
    <figure>
      <div dir="ltr" className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 pe-2 text-muted text-xs tabular-nums">
        <div aria-hidden className="grid text-end">
          {ticks.map((tick) => (
            <span
              key={tick}
              className="relative col-start-1 row-start-1 h-4 -translate-y-1/2"
              style={{ top: `${y(tick)}%` }}
            >
              {tickText(tick)}
            </span>
          ))}
        </div>
        <div className="relative h-44 sm:h-60">
          <svg
            aria-hidden="true"
            viewBox="0 0 100 100"
            preserveAspectRatio="none"
            className="absolute inset-0 size-full overflow-visible fill-none text-accent **:[vector-effect:non-scaling-stroke]"
          >
            <linearGradient id="chart-fade" x2="0" y2="1">
              <stop stopColor="currentColor" stopOpacity="0.22" />
              <stop offset="1" stopColor="currentColor" stopOpacity="0.02" />
            </linearGradient>
            {ticks.map((tick) => (
              <path key={tick} d={`M0 ${y(tick)}H100`} className={tick === 0 ? 'stroke-edge' : 'stroke-line/70'} />
            ))}
            <path d={fill(values) ?? ''} fill="url(#chart-fade)" />
            <path d={curve(earlier) ?? ''} strokeWidth="1.5" strokeDasharray="4 4" className="stroke-ink/35" />
            <path
              d={curve(values) ?? ''}
              strokeWidth="2"
              strokeLinecap="round"
              strokeLinejoin="round"
              className="stroke-accent"
            />
          </svg>
          <ChartCursor label={view.t('admin.reports.chartOf', { figure: figure.label })} points={points} />
        </div>
        <div aria-hidden className="relative col-start-2 mt-2 h-4 max-sm:*:even:hidden">
          {chart.map(
            ({ key, days }, at) =>
              days &&
              at % every === 0 && (
                <span
                  key={key}
                  className="absolute whitespace-nowrap"
                  style={{ insetInlineStart: `${x(at)}%`, translate: x(at) > 95 ? '-85%' : '-50%' }}
                >
                  {words.brief(days, period?.interval === 'month')}
                </span>
              ),
          )}
        </div>
      </div>
      <Legend period={period} marks={['w-4 border-accent border-t-2', 'w-4 border-ink/35 border-t-2 border-dashed']} />
    </figure>
  );
}
