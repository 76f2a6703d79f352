import { and, eq, sql } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import { mallDb } from '@/lib/platform/db/handles';
import type { Database } from '@/lib/platform/db/scopes';
import type { OperationScope } from '@/lib/platform/operations/define';
import { jobRuns, mallJobRuns, type RunTable } from '@/lib/platform/schedules/schema';
import { appended, INTERRUPTED } from './run-log';

/** Where runs wait: the mall's in the main database, and those of the stores of one database. */
export interface Queue {
  scope: OperationScope;
  database: Database;
}

export interface TakenRun extends Queue {
  id: string;
  job: string;
  storeId: string | null;
}

export const tableOf = ({ scope }: Pick<Queue, 'scope'>): RunTable => (scope === 'mall' ? mallJobRuns : jobRuns);

/** Takes the next run of one of these jobs. What staff wait for goes first, and nothing beside an earlier run of its own. */
export async function takeRun(queue: Queue, codes: string[], worker: string): Promise<TakenRun | undefined> {
  const table = tableOf(queue);
  const isMalls = queue.scope === 'mall';
  const [run] = await mallDb(queue.database).execute<Omit<TakenRun, keyof Queue>>(sql`
    update ${table} set status = 'running', worker = ${worker}, started_at = clock_timestamp() where id = (
      select id from ${table} waiting where status = 'queued' and ${isAnyOf(sql`job`, codes)} and not exists (
        select from ${table} busy where busy.status = 'running' and busy.job = waiting.job
          ${isMalls ? sql`` : sql`and busy.store_id = waiting.store_id`} offset 0)
      order by asked_by is null, due_at limit 1 for update skip locked)
    returning id, job, ${isMalls ? sql`null` : sql`store_id`} as "storeId"`);
  return run && { ...queue, ...run };
}

export function runsUnderWay(queue: Queue): Promise<{ id: string; worker: string | null }[]> {
  const table = tableOf(queue);
  return mallDb(queue.database)
    .select({ id: table.id, worker: table.worker })
    .from(table)
    .where(eq(table.status, 'running'));
}

export async function failAsInterrupted(queue: Queue, id: string): Promise<void> {
  const table = tableOf(queue);
  await mallDb(queue.database)
    .update(table)
    .set({ status: 'failed', log: appended({ level: 'error', message: INTERRUPTED }) })
    .where(and(eq(table.id, id), eq(table.status, 'running')));
}
