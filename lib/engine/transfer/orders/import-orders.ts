import { randomUUID } from 'node:crypto';
import { countPast } from '@/lib/engine/orders/counters';
import { readStatuses } from '@/lib/engine/orders/statuses';
import { awaitPool, readAccounts, type StoredAccount } from '@/lib/engine/transfer/customers/stored-customers';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { type Progress, partOf } from '@/lib/engine/transfer/progress';
import { Spool } from '@/lib/engine/transfer/spool';
import type { FieldChange } from '@/lib/engine/transfer/tally';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';
import { readerOf } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import { type CheckedOrder, checkOrder } from './check-order';
import type { OrderDraft } from './drafts';
import { historyPlanner, type PlannedHistory } from './plan-history';
import { figuresOf, lineRecords, orderRecord } from './plan-order';
import { type FileNumbers, freeNumbers, readImported, readWares, type StoredOrder } from './stored-orders';
import { changeOf, type OrderChange, type PlannedOrder, writeOrders } from './write-orders';

/** Gives a file's orders in batches. It is read once. */
export type OrderSource = (progress: Progress) => AsyncIterable<OrderDraft[]>;

const joinedColumns = {
  orders: ['store_id', 'pool_id', 'id', 'customer_id', 'created_at', 'stage'],
  order_lines: ['store_id', 'order_id'],
  order_events: ['store_id', 'order_id'],
};

/** Keeps another shop's orders as a record, and checks the rights to do so. Like customers, all are looked up first. */
export async function importOrders(run: ImportRun, source: OrderSource, progress: Progress): Promise<void> {
  const { context, tally } = run;
  await awaitPool(run);
  const planHistory = historyPlanner(run, await readStatuses(context));
  const numbers: FileNumbers = { firstRows: new Map(), substitutes: new Set() };
  const changes = new Spool<OrderChange>(run.scratchFolder);
  const shareOfReading = run.writes ? 0.5 : 1;

  for await (const batch of source(partOf(progress, 0, shareOfReading))) {
    // The report tells which numbers are taken.
    const mayImport = run.may({ panel: 'orders', right: 'edit' }) && run.may({ privilege: 'seeOrderNumber' });
    if (batch[0] && !mayImport) throw new Refusal('mayNotImportOrders', {}, batch[0].row);
    const drafts = batch.flatMap((draft) => checkOrder(run, draft, numbers.firstRows) ?? []);
    tally.count('orders', 'skipped', batch.length - drafts.length);
    for (const plan of await planOrders(run, drafts, planHistory, numbers)) {
      if (run.writes) await changes.add(changeOf(plan));
    }
  }
  if (!run.writes) return;
  for await (const batch of changes.batches(partOf(progress, shareOfReading, 1))) {
    await planForBulkWrite(context.db);
    await writeOrders(context, batch);
  }
  await refreshStatistics(context.db, tally.of('orders').created, joinedColumns);
}

async function planOrders(
  run: ImportRun,
  drafts: CheckedOrder[],
  planHistory: (draft: OrderDraft) => PlannedHistory,
  inFile: FileNumbers,
): Promise<PlannedOrder[]> {
  const { context, findings, tally } = run;
  const { db } = context;
  const storedAs = await readImported(db, drafts);
  const unknown = drafts.filter((draft) => !storedAs(draft));
  const wanted = unknown.map(({ number }) => number);
  if (run.writes && wanted.length > 0) await countPast(context, wanted);
  const numbers = await freeNumbers(db, wanted, inFile);
  const accounts = await readAccounts(run, [...new Set(drafts.map(({ email }) => email))]);
  const wareOf = await readWares(
    db,
    unknown.flatMap(({ lines }) => lines),
  );

  return drafts.flatMap((draft): PlannedOrder | [] => {
    const { row, email } = draft;
    const stored = storedAs(draft);
    if (stored) return planUpdate(run, draft, stored, planHistory(draft), accounts.get(email)) ?? [];
    const figures = figuresOf(run, draft);
    if (!figures) {
      tally.count('orders', 'skipped');
      return [];
    }
    const [history, number = draft.number] = [planHistory(draft), numbers.get(draft.number)];
    if (number !== draft.number) findings.warnOnce(row, 'orderRenumbered', { number: draft.number, given: number });
    if (history.status.stage === 'open') findings.warnOnce(row, 'ordersStillOpen');
    tally.show('orders', 'created', () => ({
      row,
      label: number,
      changes: describe(run, draft, figures.totals.total, history),
    }));
    const fresh = {
      order: { ...orderRecord(run, draft, figures), number },
      lines: lineRecords(run, draft, figures, wareOf),
    };
    return { id: randomUUID(), customerId: ownerOf(run, draft, accounts.get(email)), history, fresh };
  });
}

/** An order would make a sibling's customer this store's own, to mail and to take along when it leaves the pool. */
function ownerOf(
  { findings }: ImportRun,
  { row, number }: OrderDraft,
  account: StoredAccount | undefined,
): string | null {
  if (account?.isForeign) findings.warnOnce(row, 'orderOfSibling', { number });
  else if (account?.isInUse) findings.warnOnce(row, 'accountInUse');
  return account && !account.isForeign ? account.id : null;
}

/** A later file brings an order's further steps, and the account that it lacked. Its figures stay. */
function planUpdate(
  run: ImportRun,
  draft: CheckedOrder,
  stored: StoredOrder,
  all: PlannedHistory,
  account: StoredAccount | undefined,
): PlannedOrder | undefined {
  const { row, number, email, totals } = draft;
  const stated = totals.findLast(({ kind }) => kind === 'total')?.amount ?? stored.total;
  if (stated !== stored.total) run.findings.warnOnce(row, 'orderTotalDiffers', { number });
  const isAhead =
    all.steps.length > stored.steps || (all.steps.length === stored.steps && all.status.code !== stored.status);
  const history = isAhead && !stored.wasHandled ? { ...all, steps: all.steps.slice(stored.steps) } : undefined;
  const customerId = stored.customerId ? null : ownerOf(run, draft, account);
  if (!history && !customerId) return void run.tally.count('orders', 'unchanged');
  const changes: FieldChange[] = [];
  if (history) changes.push({ field: 'orderStatus', to: history.status.name });
  if (customerId) changes.push({ field: 'account', to: email });
  run.tally.show('orders', 'changed', () => ({ row, label: number, changes }));
  return { id: stored.id, customerId, history };
}

function describe({ context }: ImportRun, draft: OrderDraft, total: number, { status }: PlannedHistory): FieldChange[] {
  const { language } = readerOf(context);
  const day = draft.placedAt.toLocaleDateString(language, { dateStyle: 'medium', timeZone: context.store.timeZone });
  return [
    { field: 'orderDate', to: day },
    { field: 'email', to: draft.email },
    { field: 'orderStatus', to: status.name },
    { field: 'orderTotal', to: formatMoney(total, draft.currency, language) },
  ];
}
