import { toMoment, wholeDayAt } from '@/lib/platform/time/wall-clock';
import type { FieldDescription } from './form/description';
import type { View } from './view';

export interface Period {
  startsAt: string | null;
  endsAt: string | null;
}

/** A day where that says it all, else a day and a time. */
export function momentText(instant: string, edge: 'start' | 'end', { date, dateTime, timeZone }: View): string {
  const day = wholeDayAt(instant, timeZone, edge);
  return day ? date(day) : dateTime(instant);
}

export function periodText({ startsAt, endsAt }: Period, view: View): string {
  const values = {
    start: startsAt ? momentText(startsAt, 'start', view) : '',
    end: endsAt ? momentText(endsAt, 'end', view) : '',
  };
  if (startsAt) return view.t(endsAt ? 'admin.period.between' : 'admin.period.from', values);
  return view.t(endsAt ? 'admin.period.until' : 'admin.period.always', values);
}

export function periodFields(timeZone: string, period?: Period): FieldDescription<keyof Period>[] {
  const moment = { kind: 'moment', blank: 'null', half: true } as const;
  return [
    {
      ...moment,
      name: 'startsAt',
      label: 'admin.specials.starts',
      hint: 'admin.specials.startsHint',
      values: { zone: timeZone.replaceAll('_', ' ') },
      value: period?.startsAt && toMoment(period.startsAt, timeZone, 'start'),
    },
    {
      ...moment,
      name: 'endsAt',
      label: 'admin.specials.ends',
      hint: 'admin.specials.endsHint',
      value: period?.endsAt && toMoment(period.endsAt, timeZone, 'end'),
    },
  ];
}
