import { DAY_MS } from './callers';
import { chanceFor } from './chance';

/** The dashboard's 30 days, and the 30 that they are compared with. */
export const HISTORY_DAYS = 60;

const LATEST_ORDER_AGE_MS = 20 * 60 * 1000;
/** How likely an order is, in percent, in each three hours from midnight. */
const BUSYNESS = [4, 2, 25, 60, 75, 60, 100, 55];

/** Oldest first: busier in the evening and at the weekend, growing week by week, and ending a moment ago. */
export function orderTimes(count: number, timeZone: string): Date[] {
  const chance = chanceFor(timeZone);
  const hour = new Intl.DateTimeFormat('en', { timeZone, hour: 'numeric', hourCycle: 'h23' });
  const weekday = new Intl.DateTimeFormat('en', { timeZone, weekday: 'short' });
  const latest = Date.now() - LATEST_ORDER_AGE_MS;
  const times = [latest];
  while (times.length < count) {
    const age = chance.between(0, HISTORY_DAYS * DAY_MS);
    const time = latest - age;
    const ofDay = BUSYNESS[Math.floor(Number(hour.format(time)) / 3)] ?? 0;
    const ofWeek = ['Sat', 'Sun'].includes(weekday.format(time)) ? 1 : 0.65;
    const growth = 1 - age / (2 * HISTORY_DAYS * DAY_MS);
    if (chance.percent(ofDay * ofWeek * growth)) times.push(time);
  }
  return times.toSorted((a, b) => a - b).map((time) => new Date(time));
}
