import { Cron } from 'croner';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';

export const MALL_TIME_ZONE = 'UTC';

// Croner knows seconds, years and modifiers that could not be put into words.
const FIVE_FIELDS = /^[\w*,/#-]+( [\w*,/#-]+){4}$/;

// Under this rule, a named time of day runs once on the days when clocks change, even as one of a list.
const timesOf = (cron: string, timezone: string): Cron =>
  new Cron(cron, { timezone, mode: '5-part', fixedTimeRule: 'no-wildcard' });

/** It must name a time that comes, as 30 February does not. */
export function isCron(cron: string): boolean {
  try {
    return FIVE_FIELDS.test(cron) && timesOf(cron, MALL_TIME_ZONE).nextRun() !== null;
  } catch {
    return false;
  }
}

export const cronPattern = z
  .string()
  .trim()
  .max(100)
  .overwrite((typed) => typed.replace(/\s+/g, ' ').toUpperCase())
  .refine(isCron, 'cron')
  .describe('Minute, hour, day of the month, month and day of the week');

// The clock asks every minute for every store, and most of them share a few patterns and zones.
const known = new LRUCache<string, { after: Date; next: Date | null }>({ max: 100_000 });

/** The first due time that is later than `after`. */
export function nextTime(cron: string, timeZone: string, after: Date): Date | null {
  const key = `${cron} ${timeZone}`;
  const last = known.get(key);
  if (last?.next && last.after <= after && after < last.next) return last.next;
  const next = timesOf(cron, timeZone).nextRun(after);
  known.set(key, { after, next });
  return next;
}

export const nextTimes = (cron: string, timeZone: string, after: Date, count: number): Date[] =>
  timesOf(cron, timeZone).nextRuns(count, after);

/** In English for a language that cronstrue lacks, and as it is if cronstrue cannot read it. */
export async function cronInWords(cron: string, language: string): Promise<string> {
  const { default: cronstrue } = await import('cronstrue/i18n');
  const locale = [language.replace('-', '_'), language.split('-')[0]].find((code = '') => code in cronstrue.locales);
  try {
    return cronstrue.toString(cron, {
      locale,
      verbose: /^[\d,]+ [\d,]+ \* \* \*$/.test(cron),
      trimHoursLeadingZero: true,
    });
  } catch {
    return cron;
  }
}
