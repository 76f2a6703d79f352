const clocks = new Map<string, Intl.DateTimeFormat>();

/** Such as `2030-05-01 18:00`. */
function wallClock(milliseconds: number, timeZone: string): string {
  const clock =
    clocks.get(timeZone) ?? new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'short', timeZone });
  clocks.set(timeZone, clock);
  return clock.format(milliseconds);
}

/** Such as `2030-05-01`. */
export const dayAt = (instant: Date, timeZone: string): string => wallClock(instant.getTime(), timeZone).slice(0, 10);

/** Such as `2030-05-01 18:00:59`. */
export const secondAt = (instant: Date, timeZone: string): string =>
  wallClock(instant.getTime(), timeZone) + instant.toISOString().slice(-8, -5);

/** When the zone's clocks show this time. As in PostgreSQL, one that is skipped or repeated means the later instant. */
export function instantAt(time: string, timeZone: string): Date {
  const shown = Date.parse(`${time}Z`);
  const offsetAt = (milliseconds: number): number => {
    const minute = Math.min(Math.floor(milliseconds / 60_000) * 60_000, Date.UTC(9999, 0));
    return Date.parse(`${wallClock(minute, timeZone)}Z`) - minute;
  };
  const [before, after] = [offsetAt(shown - 86_400_000), offsetAt(shown + 86_400_000)];
  return new Date(shown - (before === after || offsetAt(shown - after) === after ? after : before));
}

/** An instant within the day that begins or ends with this one, or null if it falls in the middle of a day. */
export function wholeDayAt(instant: string, timeZone: string, edge: 'start' | 'end'): string | null {
  const at = Date.parse(instant);
  const dayOf = (milliseconds: number): string => wallClock(milliseconds, timeZone).slice(0, 10);
  return dayOf(at) === dayOf(at - 1) ? null : new Date(edge === 'end' ? at - 1 : at).toISOString();
}

/** An instant as a `moment` would be typed: a day where that says it all, else a day and a time. */
export function toMoment(instant: string, timeZone: string, edge: 'start' | 'end'): string {
  const day = wholeDayAt(instant, timeZone, edge);
  const shown = wallClock(Date.parse(day ?? instant), timeZone);
  return day ? shown.slice(0, 10) : shown.replace(' ', 'T');
}
