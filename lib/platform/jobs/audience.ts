import { z } from 'zod';
import { type Actor, type Grant, grantsAt } from '@/lib/platform/operations/access';
import { holdsWhole } from '@/lib/platform/operations/whole-rights';

/** As the `audience` of a job's result, it narrows the job's watchers. */
export const audience = z.object({
  starter: z.string().nullable().describe('The email of whoever started it, who sees it in any case'),
  rights: z.array(z.string()).describe('What anyone else needs'),
});
export type Audience = z.output<typeof audience>;

export function isInAudience(actor: Actor, job: { storeId: string; result: unknown }): boolean {
  const { starter, rights = [] } = audience.optional().parse(Object(job.result).audience) ?? {};
  if (actor.kind === 'staff' && actor.email === starter) return true;
  return holdsWhole(grantsAt(actor, { id: job.storeId }), rights as Grant[]);
}
