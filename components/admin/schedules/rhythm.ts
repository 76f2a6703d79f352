// The common choices of the schedule's form, and the cron patterns that they stand for.

export const repeats = ['minutes', 'hourly', 'daily', 'weekly', 'monthly', 'pattern'] as const;
export const minuteSteps = ['1', '5', '10', '15', '30'];
/** Those that every month has. `L` is the last. */
export const monthDays = [...Array.from({ length: 28 }, (_, index) => String(index + 1)), 'L'];

/** Each member holds what its control shows, so a choice survives a look at another kind of repeat. */
export interface Rhythm {
  repeat: (typeof repeats)[number];
  step: string;
  minute: string;
  /** Such as `03:15`. */
  time: string;
  weekday: string;
  monthDay: string;
  pattern: string;
}

export function toCron({ repeat, step, minute, time, weekday, monthDay, pattern }: Rhythm): string {
  const at = time.split(':').map(Number.parseFloat).toReversed().join(' ');
  return {
    minutes: step === '1' ? '* * * * *' : `*/${step} * * * *`,
    hourly: `${minute} * * * *`,
    daily: `${at} * * *`,
    weekly: `${at} * * ${weekday}`,
    monthly: `${at} ${monthDay} * *`,
    pattern,
  }[repeat];
}

/** The common choice that makes exactly this pattern, if there is one. */
export function toRhythm(cron: string): Rhythm {
  const [minute = '', hour = '', day = '', , weekday = ''] = cron.split(' ');
  const numberOr = (field: string, otherwise: string): string => (/^\d+$/.test(field) ? field : otherwise);
  const rhythm = {
    step: minute === '*' ? '1' : (minuteSteps.find((step) => minute === `*/${step}`) ?? '15'),
    minute: numberOr(minute, '0'),
    time: [numberOr(hour, '3'), numberOr(minute, '0')].map((part) => part.padStart(2, '0')).join(':'),
    weekday: /^[0-6]$/.test(weekday) ? weekday : '1',
    monthDay: monthDays.includes(day) ? day : '1',
    pattern: cron,
  };
  return { ...rhythm, repeat: repeats.find((repeat) => toCron({ ...rhythm, repeat }) === cron) ?? 'pattern' };
}
