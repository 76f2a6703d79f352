import { z } from 'zod';
import { addDays } from '@/lib/platform/time/days';
import { instantAt } from '@/lib/platform/time/wall-clock';
import type { Moment } from './drafts';

const day = z.iso.date();
const time = z.iso.datetime({ local: true, offset: true });

/** Undefined for one that is not on the calendar. A day ends at the first instant of the next. */
export function instantOf(moment: Moment, timeZone: string, edge: 'start' | 'end'): Date | undefined {
  if (moment instanceof Date) return moment;
  const text = moment.replace(' ', 'T');
  if (!/^[1-9]/.test(text)) return undefined;
  if (time.safeParse(text).success) return /T.*[Z+-]/.test(text) ? new Date(text) : instantAt(text, timeZone);
  if (!day.safeParse(text).success) return undefined;
  return instantAt(`${edge === 'end' && text < '9999' ? addDays(text, 1) : text}T00:00`, timeZone);
}
