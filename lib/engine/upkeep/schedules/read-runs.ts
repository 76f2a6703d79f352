import { and, desc, eq, getTableColumns } from 'drizzle-orm';
import { z } from 'zod';
import { readerOf } from '@/lib/platform/i18n/messages';
import { isSuperUser } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { id, instant, text } from '@/lib/platform/operations/fields';
import { offsetOf, type Page, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { type RunRow, runStatuses } from '@/lib/platform/schedules/schema';
import { type Board, boardOf } from './board';
import { findJob } from './registry';
import { lineInWords, logLineView } from './run-log';

export const namedJob = z.object({ code: text(60) });
export const namedRun = namedJob.extend({ id });
export const runsInput = pagingInput.extend(namedJob.shape);

export const runView = z.object({
  id,
  status: z.enum(runStatuses),
  hasWarnings: z.boolean(),
  askedBy: z.string().nullable().describe('Who had it run at once'),
  dueAt: instant,
  startedAt: instant.nullable(),
  milliseconds: z.int().nullable().describe('Null until it has ended, and for one that was killed'),
  outcome: z.string().describe("The log's last line"),
});
export const runWithLog = runView.extend({ log: z.array(logLineView) });

export type RunView = z.output<typeof runView>;

export function toRunView({ context }: Board, run: RunRow): RunView {
  const { id, status, hasWarnings, askedBy, dueAt, startedAt, endedAt, log } = run;
  const last = log.at(-1);
  return {
    ...{ id, status, hasWarnings, askedBy },
    dueAt: dueAt.toISOString(),
    startedAt: startedAt?.toISOString() ?? null,
    milliseconds: startedAt && endedAt && +endedAt - +startedAt,
    outcome: last ? lineInWords(last, readerOf(context).t, false).text : '',
  };
}

export async function newestRuns(board: Board, code: string, limit: number, offset = 0): Promise<RunView[]> {
  const { context, runs } = board;
  const rows = await context.db
    .select(getTableColumns(runs))
    .from(runs)
    .where(eq(runs.job, code))
    .orderBy(desc(runs.dueAt), runs.id)
    .limit(limit)
    .offset(offset);
  return rows.map((row) => toRunView(board, row));
}

export async function readRuns(
  context: MallContext,
  { code, ...paging }: z.output<typeof runsInput>,
): Promise<Page<RunView>> {
  const board = boardOf(context);
  found(findJob(board.scope, code));
  const [items, total] = await Promise.all([
    newestRuns(board, code, paging.limit, offsetOf(paging)),
    context.db.$count(board.runs, eq(board.runs.job, code)),
  ]);
  return toPage(items, total, paging);
}

export async function readRun(
  context: MallContext,
  { code, id }: z.output<typeof namedRun>,
): Promise<z.output<typeof runWithLog>> {
  const board = boardOf(context);
  const { runs } = board;
  const [row] = await context.db
    .select()
    .from(runs)
    .where(and(eq(runs.job, code), eq(runs.id, id)));
  const run = found(row);
  const log = run.log.map((line) => lineInWords(line, readerOf(context).t, isSuperUser(context.actor)));
  return { ...toRunView(board, run), log };
}
