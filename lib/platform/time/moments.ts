import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';

const dayOrTime = z.union([z.iso.date(), z.iso.datetime({ local: true, offset: true })]);

/** When something starts or ends, as a person or a program gives it. */
export const moment = z
  .string()
  .trim()
  .refine((given) => given.startsWith('2') && dayOrTime.safeParse(given).success, 'moment')
  .describe("A day (2030-05-01) or a time (2030-05-01T18:00) in the store's time zone, or an instant with its offset");

/** A day starts at its first instant, and ends at the first of the next. */
export async function instantOf(db: Db, given: string, timeZone: string, edge: 'start' | 'end'): Promise<Date> {
  if (/T.*[Z+-]/.test(given)) return new Date(given);
  const days = edge === 'end' && !given.includes('T') ? 1 : 0;
  const local = sql`${given}::text::timestamp + make_interval(days => ${days}::int)`;
  const rows = await db.execute<{ at: number }>(
    sql`select (extract(epoch from (${local}) at time zone ${timeZone}::text) * 1000)::float8 as at`,
  );
  return new Date(onlyRow(rows).at);
}
