// Days of the calendar, as `2030-05-01`. They belong to no time zone, so none of them is 23 hours long.

const DAY_MS = 86_400_000;

const toDay = (milliseconds: number): string => new Date(milliseconds).toISOString().slice(0, 10);

export const addDays = (day: string, days: number): string => toDay(Date.parse(day) + days * DAY_MS);

export const daysBetween = (first: string, second: string): number => (Date.parse(second) - Date.parse(first)) / DAY_MS;

/** The Monday on or before it. */
export const startOfWeek = (day: string): string => addDays(day, -((new Date(day).getUTCDay() + 6) % 7));

/** Of the day's own month, or of one that many months later. */
export function startOfMonth(day: string, months = 0): string {
  const date = new Date(day);
  return toDay(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months));
}

export const endOfMonth = (day: string, months = 0): string => addDays(startOfMonth(day, months + 1), -1);

export const earlierOf = (one: string, other: string): string => (one < other ? one : other);

/** The last day of a month gives the last day of the other, as does a day that the other lacks. */
export function addMonths(day: string, months: number): string {
  const last = endOfMonth(day, months);
  if (day === endOfMonth(day)) return last;
  return earlierOf(addDays(startOfMonth(day, months), new Date(day).getUTCDate() - 1), last);
}

export function monthsBetween(first: string, second: string): number {
  const [one, other] = [new Date(first), new Date(second)];
  return 12 * (other.getUTCFullYear() - one.getUTCFullYear()) + other.getUTCMonth() - one.getUTCMonth();
}
