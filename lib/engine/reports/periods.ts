import { z } from 'zod';
import { dayRange, flag } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import {
  addDays,
  addMonths,
  daysBetween,
  earlierOf,
  endOfMonth,
  monthsBetween,
  startOfMonth,
  startOfWeek,
} from '@/lib/platform/time/days';

export const MOST_DAYS = 3660;
const YEARS = { first: 2000, last: 2999 };

export const presets = [
  'today',
  'yesterday',
  '7-days',
  '30-days',
  '90-days',
  'this-month',
  'last-month',
  'this-year',
  'last-year',
] as const;
export const intervals = ['day', 'week', 'month'] as const;
export const USUAL_PRESET: Preset = '30-days';

export type Preset = (typeof presets)[number];
export type Interval = (typeof intervals)[number];

/** Both days count. */
export const days = z.object({ from: z.iso.date(), to: z.iso.date() });
export type Days = z.output<typeof days>;

export const periodInput = z.object({
  period: z.enum(presets).default(USUAL_PRESET).describe('Holds unless `from` is given'),
  from: dayRange.from,
  to: dayRange.to.describe('The last day; today unless given'),
  interval: z.enum(intervals).optional().describe('For a report over time. Unless given, it follows from the length.'),
  compare: flag.default(true).describe('With the period before'),
});

export interface Period extends Days {
  /** Null for days that were given one by one. */
  preset: Preset | null;
  interval: Interval;
  before: Days;
  /** How many months lie between the two, where they follow the calendar and so may differ in length. */
  months?: number;
}

export const lastDays = (count: number, today: string): Days => ({ from: addDays(today, 1 - count), to: today });

const startOfYear = (day: string): string => `${day.slice(0, 4)}-01-01`;

const daysOf: Record<Preset, (today: string) => Days & Pick<Period, 'months'>> = {
  today: (today) => lastDays(1, today),
  yesterday: (today) => lastDays(1, addDays(today, -1)),
  '7-days': (today) => lastDays(7, today),
  '30-days': (today) => lastDays(30, today),
  '90-days': (today) => lastDays(90, today),
  'this-month': (today) => ({ from: startOfMonth(today), to: today, months: 1 }),
  'last-month': (today) => ({ from: startOfMonth(today, -1), to: endOfMonth(today, -1), months: 1 }),
  'this-year': (today) => ({ from: startOfYear(today), to: today, months: 12 }),
  'last-year': (today) => ({
    from: startOfMonth(startOfYear(today), -12),
    to: addDays(startOfYear(today), -1),
    months: 12,
  }),
};

function givenDays(from: string, to: string): Days & Pick<Period, 'months'> {
  for (const [field, day] of Object.entries({ from, to })) {
    const year = Number(day.slice(0, 4));
    if (year < YEARS.first || year > YEARS.last)
      throw invalidField(field, 'yearOutOfRange', { first: String(YEARS.first), last: String(YEARS.last) });
  }
  if (to < from) throw invalidField('to', 'lastDayBeforeFirst');
  if (daysBetween(from, to) >= MOST_DAYS) throw invalidField('from', 'periodTooLong', { maximum: MOST_DAYS });
  const isWholeMonths = from === startOfMonth(from) && to === endOfMonth(to);
  return { from, to, months: isWholeMonths ? monthsBetween(from, to) + 1 : undefined };
}

function usualInterval(length: number): Interval {
  if (length <= 62) return 'day';
  return length <= 186 ? 'week' : 'month';
}

export function periodOf(input: z.output<typeof periodInput>, today: string): Period {
  if (input.to && !input.from) throw invalidField('from', 'required');
  const { from, to, months } = input.from ? givenDays(input.from, input.to ?? today) : daysOf[input.period](today);
  const length = daysBetween(from, to) + 1;
  return {
    ...{ from, to, months },
    preset: input.from ? null : input.period,
    interval: input.interval ?? usualInterval(length),
    before: months
      ? { from: startOfMonth(from, -months), to: addMonths(to, -months) }
      : lastDays(length, addDays(from, -1)),
  };
}

const nextStart: Record<Interval, (day: string) => string> = {
  day: (day) => addDays(day, 1),
  week: (day) => addDays(startOfWeek(day), 7),
  month: (day) => startOfMonth(day, 1),
};

/** Its days, weeks or months. The first and the last are cut to the period. */
export function stepsOf({ from, to, interval }: Days & { interval: Interval }): Days[] {
  const steps: Days[] = [];
  for (let start = from; start <= to; start = nextStart[interval](start))
    steps.push({ from: start, to: earlierOf(addDays(nextStart[interval](start), -1), to) });
  return steps;
}

/** The period before, cut so that each step is as long as the one that it is compared with. */
export function stepsBefore(period: Period): Days[] {
  const { before, interval, months } = period;
  if (months && interval === 'month') return stepsOf({ ...before, interval });
  const shift = daysBetween(period.from, before.from);
  const steps = stepsOf(period)
    .map(({ from, to }) => ({ from: addDays(from, shift), to: earlierOf(addDays(to, shift), before.to) }))
    .filter(({ from }) => from <= before.to);
  // The last days of a longer month have no counterpart, but count in its totals.
  const rest = addDays(period.to, shift + 1);
  return rest <= before.to ? [...steps, { from: rest, to: before.to }] : steps;
}
