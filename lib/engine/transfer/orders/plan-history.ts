import type { orderEvents } from '@/lib/engine/orders/schema';
import { type OrderStatus, PLACED, statusOf } from '@/lib/engine/orders/statuses';
import { fitted } from '@/lib/engine/transfer/customers/tidy-address';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { OrderDraft, OrderStepDraft, StatusDraft } from './drafts';
import { matchStatus } from './match-status';

const LONGEST_COMMENT = 10_000;

export type PlannedStep = Pick<
  typeof orderEvents.$inferSelect,
  'kind' | 'facts' | 'comment' | 'notified' | 'createdAt'
>;

export interface PlannedHistory {
  status: OrderStatus;
  shippedAt: Date | null;
  /** Null for one that was never paid, and so is no sale. */
  confirmedAt: Date | null;
  /** Its changes of status, under the names that the old shop gave them. */
  steps: PlannedStep[];
}

/** With its line breaks. */
export function paragraphs({ findings }: ImportRun, row: number, text = ''): string {
  const clean = text
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .trim();
  if (clean.length > LONGEST_COMMENT)
    findings.warnOnce(row, 'textShortened', { value: clean, maximum: LONGEST_COMMENT });
  return clean.slice(0, LONGEST_COMMENT).toWellFormed();
}

/** Remembers what each of the old shop's statuses is here. */
export function historyPlanner(run: ImportRun, statuses: OrderStatus[]): (draft: OrderDraft) => PlannedHistory {
  const matches = new Map<string, OrderStatus | undefined>();
  const reported = new Set<string>();
  const match = (status: StatusDraft): OrderStatus | undefined => {
    if (!matches.has(status.name)) matches.set(status.name, matchStatus(status, statuses));
    return matches.get(status.name);
  };

  return ({ row, status: current, history, placedAt }) => {
    const lastKnown = history.map((step) => match(step.status)).findLast(Boolean);
    const status = match(current) ?? lastKnown ?? statusOf(statuses, PLACED);
    if (!match(current) && !reported.has(current.name)) {
      run.findings.warn(row, 'unknownOrderStatus', { name: current.name, status: status.name });
      reported.add(current.name);
    }
    const timeOf = ({ at }: OrderStepDraft): Date => (at >= placedAt && at.getUTCFullYear() <= 9999 ? at : placedAt);
    const firstShipped = history.find((step) => match(step.status)?.stage === 'shipped');
    const steps = history.map(
      (step): PlannedStep => ({
        kind: 'status',
        facts: { name: fitted(run, row, step.status.name, 100), state: match(step.status)?.code },
        comment: paragraphs(run, row, step.comment),
        notified: step.notified ?? false,
        createdAt: timeOf(step),
      }),
    );
    const shippedAt = firstShipped ? timeOf(firstShipped) : placedAt;
    return {
      status,
      steps,
      shippedAt: status.stage === 'shipped' ? shippedAt : null,
      confirmedAt: status.stage === 'awaiting-payment' ? null : placedAt,
    };
  };
}
