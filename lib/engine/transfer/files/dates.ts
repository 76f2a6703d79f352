import type { ImportOptions } from '@/lib/engine/transfer/options';
import { addDays } from '@/lib/platform/time/days';
import { instantAt } from '@/lib/platform/time/wall-clock';

export type DateOrder = NonNullable<ImportOptions['dateOrder']>;

export interface WrittenDate {
  /** The day under each order that it can have. `01/02/2030` has two different readings; `13/02/2030` has one. */
  readings: Partial<Record<DateOrder, string>>;
  /** What its form suggests: those who write dots put the day first. */
  usualOrder?: DateOrder;
  /** Such as `18:00:00.000`. */
  time?: string;
  /** Such as `+02:00`. */
  offset?: string;
}

const LONGEST_DATE = 50;
const TIME =
  /(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?\s?m\.?)?\s*(Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.]?)(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_AND_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|er)?[-. /]+(?:de )?(?<name>\p{L}+)[-., /]+(?:de )?(?<year>\d{4}|\d\d)$/iu;
const NAME_AND_DAY = /^(?<name>\p{L}+)[. ]+(?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/iu;

const monthNames = ['en', 'de', 'es', 'fr'].flatMap((language) => {
  const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2000, month)).toLowerCase());
});

/** Takes apart `2030-05-01T18:00+02:00`, `1/5/2030 6:00 PM`, `1 May 2030` and the like. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const time = TIME.exec(text);
  const day = parseDay(text.slice(0, time?.index));
  const clock = time ? clockOf(time) : {};
  return day && clock && Object.values(day.readings).some(Boolean) ? { ...day, ...clock } : undefined;
}

function parseDay(text: string): WrittenDate | undefined {
  const certain = (day: string | undefined): WrittenDate => ({ readings: { 'day-first': day, 'month-first': day } });
  const iso = YEAR_FIRST.exec(text);
  if (iso) return iso[2] || text.length === 8 ? certain(calendarDay(iso[1], iso[3], iso[4])) : undefined;
  const [, first, divider, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) {
    return {
      readings: { 'day-first': calendarDay(year, second, first), 'month-first': calendarDay(year, first, second) },
      usualOrder: divider === '.' ? 'day-first' : undefined,
    };
  }
  const named = (DAY_AND_NAME.exec(text) ?? NAME_AND_DAY.exec(text))?.groups;
  return named && certain(calendarDay(named.year, monthNamed(named.name), named.day));
}

/** By its name, or by a start that no other month's name has. */
function monthNamed(name = ''): string | undefined {
  const start = name.toLowerCase().replace('mrz', 'mär');
  const months = new Set(monthNames.flatMap((month, index) => (month.startsWith(start) ? (index % 12) + 1 : [])));
  return start.length >= 3 && months.size === 1 ? [...months].join() : undefined;
}

function calendarDay(year = '', month = '', day = ''): string | undefined {
  const century = year.length > 2 ? '' : year < '70' ? '20' : '19';
  const written = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const isReal = written >= '1900' && new Date(written).getUTCDate() === Number(day);
  return isReal ? written : undefined;
}

function clockOf(match: RegExpExecArray): Pick<WrittenDate, 'time' | 'offset'> | undefined {
  const [, hour, minutes = '', seconds = '00', fraction = '', half, utc, sign, away = '00', awayMinutes = '00'] = match;
  if (Number(hour) > (half ? 12 : 23) || away > '14' || [minutes, seconds, awayMinutes].some((part) => part > '59')) {
    return undefined;
  }
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return {
    time: `${String(hours).padStart(2, '0')}:${minutes}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`,
    offset: sign || utc ? `${sign ?? '+'}${away}:${awayMinutes}` : undefined,
  };
}

/** The order that this cell is sure to use. */
export function orderIn(cell: string): DateOrder | undefined {
  const readings = /^\d\d?[-/.] ?\d\d?[-/.]/.test(cell) ? parseDate(cell)?.readings : undefined;
  if (!readings || (readings['day-first'] && readings['month-first'])) return undefined;
  return readings['day-first'] ? 'day-first' : 'month-first';
}

/** Undefined when it has two meanings and `order` does not choose between them. */
export function dayOf({ readings }: WrittenDate, order: DateOrder | undefined): string | undefined {
  const { 'day-first': dayFirst, 'month-first': monthFirst } = readings;
  if (!dayFirst || !monthFirst || dayFirst === monthFirst) return dayFirst ?? monthFirst;
  return order && readings[order];
}

/** A day starts at its first instant, and ends at the first of the next. */
export function instantOn(day: string, { time, offset }: WrittenDate, timeZone: string, edge: 'start' | 'end'): Date {
  if (offset) return new Date(`${day}T${time}${offset}`);
  // Other programs write the year 9999 for an end that never comes, and it has no next day.
  const next = edge === 'end' && day < '9999-12-31' ? addDays(day, 1) : day;
  return instantAt(time ? `${day}T${time}` : `${next}T00:00`, timeZone);
}
