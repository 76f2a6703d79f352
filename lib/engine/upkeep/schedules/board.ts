import { eq } from 'drizzle-orm';
import type { MallContext, OperationScope } from '@/lib/platform/operations/define';
import {
  jobRuns,
  mallJobRuns,
  mallSchedules,
  type RunTable,
  type ScheduleRow,
  schedules,
} from '@/lib/platform/schedules/schema';
import { MALL_TIME_ZONE } from './cron';
import type { Job } from './define-job';

/** One store's schedules, or the mall's, as an operation reads them. */
export interface Board {
  context: MallContext;
  scope: OperationScope;
  timeZone: string;
  choices: typeof schedules | typeof mallSchedules;
  runs: RunTable;
}

export function boardOf(context: MallContext): Board {
  return context.store
    ? { context, scope: 'store', timeZone: context.store.timeZone, choices: schedules, runs: jobRuns }
    : { context, scope: 'mall', timeZone: MALL_TIME_ZONE, choices: mallSchedules, runs: mallJobRuns };
}

export async function readChosen(
  { context, choices }: Board,
  { code }: Pick<Job, 'code'>,
): Promise<ScheduleRow | undefined> {
  return (await context.db.select().from(choices).where(eq(choices.job, code)))[0];
}
