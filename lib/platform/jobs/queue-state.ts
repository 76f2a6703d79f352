import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';

export const jobStates = ['waiting', 'running', 'later', 'retrying', 'failed'] as const;

export const queueState = z.object({
  waiting: z.int().describe('Jobs that are due'),
  running: z.int(),
  later: z.int().describe('Not due yet'),
  retrying: z.int().describe('Failed, and waiting for the time of their next try'),
  failed: z.int().describe('Out of tries'),
  waitSeconds: z.int().describe('How long the oldest job that is due has waited'),
});
export type QueueState = z.output<typeof queueState>;

export async function readQueue(db: Db): Promise<QueueState> {
  const counts = jobStates.map((state) => sql.raw(`count(*) filter (where state = '${state}')::int as ${state}`));
  return onlyRow(
    await db.execute<QueueState>(sql`
      select ${sql.join(counts, sql`, `)},
        coalesce(extract(epoch from now() - min(run_at) filter (where state = 'waiting')), 0)::int as "waitSeconds"
      from (
        select run_at, case
          when locked_at is not null then 'running'
          when attempts >= max_attempts then 'failed'
          when run_at <= now() then 'waiting'
          when attempts > 0 then 'retrying'
          else 'later' end as state
        from graphile_worker.jobs) jobs`),
  );
}
