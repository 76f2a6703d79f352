import { z } from 'zod';
import type { StoreContext } from '@/lib/platform/operations/define';
import { instant } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { instantOf, moment } from '@/lib/platform/time/moments';

interface Period {
  startsAt: Date | null;
  endsAt: Date | null;
}

export const periodFields = z.object({
  startsAt: moment.nullish().describe('Null for at once'),
  endsAt: moment.nullish().describe('Null for no end'),
});

export const periodView = z.object({
  startsAt: instant.nullable(),
  endsAt: instant.nullable().describe('The first instant without it'),
});

export const toPeriodView = ({ startsAt, endsAt }: Period): z.output<typeof periodView> => ({
  startsAt: startsAt?.toISOString() ?? null,
  endsAt: endsAt?.toISOString() ?? null,
});

export async function periodAfter(
  { db, store }: StoreContext,
  change: z.output<typeof periodFields>,
  stored: Period = { startsAt: null, endsAt: null },
): Promise<Period> {
  let { startsAt, endsAt } = stored;
  if (change.startsAt !== undefined)
    startsAt = change.startsAt ? await instantOf(db, change.startsAt, store.timeZone, 'start') : null;
  if (change.endsAt !== undefined)
    endsAt = change.endsAt ? await instantOf(db, change.endsAt, store.timeZone, 'end') : null;
  if (startsAt && endsAt && endsAt <= startsAt) throw invalidField('endsAt', 'endsBeforeStart');
  return { startsAt, endsAt };
}
