import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';

interface Day {
  date: string;
  orders: number;
  sales: number;
}

/** The top of the scale: a round figure, with a round half, that no bar exceeds. */
function scaleFor(highest: number): number {
  const step = Math.max(2, 10 ** (String(highest).length - 1));
  return Math.ceil(highest / step) * step;
}

export async function SalesChart({ days }: { days: Day[] }): Promise<ReactNode> {
  const { t, money, language } = await currentView();
  const top = scaleFor(Math.max(...days.map((day) => day.sales)));
  // These dates are the store's own already, and must not be shifted again.
  const dates = new Intl.DateTimeFormat(language, { month: 'short', day: 'numeric', timeZone: 'UTC' });
  const dateOf = (day: Day): string => dates.format(new Date(day.date));
  const marked = days.filter((_, index) => [0, Math.floor(days.length / 2), days.length - 1].includes(index));
  return (
    <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 gap-y-2 pt-2 text-muted text-xs tabular-nums">
      <div aria-hidden className="-my-2 flex flex-col justify-between text-end">
        {[top, top / 2, 0].map((amount) => (
          <span key={amount}>{money(amount)}</span>
        ))}
      </div>
      <div className="relative h-40 border-line border-y">
        <div className="absolute inset-x-0 top-1/2 border-line border-t" />
        <ol className="relative flex h-full">
          {days.map((day, index) => (
            <li key={day.date} className="group relative flex flex-1 items-end px-px hover:bg-ink/5 sm:px-1">
              <span
                className="w-full rounded-t-xs bg-accent/80 group-hover:bg-accent"
                style={{ height: `${(100 * day.sales) / top}%` }}
              />
              <span
                className={clsx(
                  'pointer-events-none absolute bottom-full z-10 mb-1 whitespace-nowrap rounded-control bg-ink px-2 py-1 text-page opacity-0 group-hover:opacity-100',
                  index < days.length / 3 ? 'start-0' : 'end-0',
                )}
              >
                {t('admin.dashboard.day', { date: dateOf(day), sales: money(day.sales), orders: day.orders })}
              </span>
            </li>
          ))}
        </ol>
      </div>
      <div aria-hidden className="col-start-2 flex justify-between">
        {marked.map((day) => (
          <span key={day.date}>{dateOf(day)}</span>
        ))}
      </div>
    </div>
  );
}
