import { and, eq } from 'drizzle-orm';
import { putStockBack, takeStock } from '@/lib/engine/catalog/stock';
import { giveUsesBack, takeUses } from '@/lib/engine/pricing/promotions/uses';
import { isAnyOf } from '@/lib/platform/db/columns';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { wrongState } from '@/lib/platform/operations/problem';
import { creditTheRest } from './documents/credit';
import { issueInvoice } from './documents/issue';
import { orderStatusChanged, returnChanged, tellOfChange } from './events';
import { retakeFromCards, returnToCards } from './gifts/card-payments';
import { holdGiftsOf } from './gifts/hold-gifts';
import { requireGiftsStillOwed } from './gifts/release-promotion';
import type { Remark } from './history';
import { addToHistory } from './history';
import { mailAbout } from './order-mail';
import type { OrderRow } from './order-rows';
import { changeOrder, readLines } from './order-rows';
import { isPaidUp } from './paid-units';
import type { RefundRow } from './payments/payment-rows';
import { readRefunds } from './payments/payment-rows';
import { readReturns, releaseReturn } from './returns/return-rows';
import { openReturnStatuses, returns } from './returns/schema';
import { orderLines } from './schema';
import { PLACED, readStatuses, stageMayFollow, statusOf } from './statuses';
import { takenBy } from './taken-stock';

/** Makes a sale of an order: it is invoiced, and the shopper and staff are told. */
export async function confirmOrder(context: StoreContext, order: OrderRow): Promise<OrderRow> {
  const confirmed = order.confirmedAt
    ? order
    : await changeOrder(context.db, order, { confirmedAt: context.now, holdUntil: null });
  if (order.importedAs) return confirmed;
  const documentId = await issueInvoice(context, confirmed);
  await mailAbout(context, confirmed, { kind: 'confirmation', documentId }, { kind: 'staff-order' });
  return confirmed;
}

async function declineOpenReturns(context: StoreContext, order: OrderRow): Promise<void> {
  const isOpen = and(eq(returns.orderId, order.id), isAnyOf(returns.status, openReturnStatuses));
  for (const open of await readReturns(context.db, isOpen)) {
    await releaseReturn(context.db, open);
    await addToHistory(context, order, { kind: 'return', facts: { name: open.rma, state: 'declined' } });
    await returnChanged.emit(context, { orderId: order.id, id: open.id, outcome: 'declined' });
  }
}

/** Units that have come back in a return were restocked, or written off, then. */
async function unwind(context: StoreContext, order: OrderRow): Promise<{ order: OrderRow; documentId?: string }> {
  const { db } = context;
  if (order.importedAs) {
    await declineOpenReturns(context, order);
    return { order };
  }
  await giveUsesBack(db, order, { wasPaid: order.paid > 0 && isPaidUp(order) });
  await holdGiftsOf(db, order);
  await declineOpenReturns(context, order);
  const kept = (await readLines(db, [order.id])).map((line) => ({ ...line, quantity: line.quantity - line.returned }));
  await putStockBack(context, order.id, 'cancellation', kept);
  const credited = order.confirmedAt
    ? await creditTheRest(context, order, translatorFor(order.language)('creditReasons.cancelled'))
    : { order: await changeOrder(db, order, { credited: order.total, holdUntil: null }) };
  return { ...credited, order: await returnToCards(context, credited.order) };
}

/**
 * The one way in which a locked order changes its status. Nothing leaves the cancelled stage here, so stock goes back
 * once. Whether the store allows the move is for the caller to ask.
 */
export async function moveOrder(
  context: StoreContext,
  from: OrderRow,
  code: string,
  { comment = '', notify = false }: Partial<Remark> = {},
): Promise<OrderRow> {
  const { db, now } = context;
  const { stage, name } = statusOf(await readStatuses({ db, language: from.language }), code);
  if (!stageMayFollow(from.stage, stage)) throw wrongState('orderCancelled');

  const moved = await changeOrder(db, from, {
    status: code,
    stage,
    shippedAt: stage === 'shipped' ? (from.shippedAt ?? now) : undefined,
    // An attempt at a gateway that is still open is no longer wanted.
    followUpAt: from.followUpAt && now,
  });
  await addToHistory(context, moved, { kind: 'status', facts: { name, state: code }, comment, notified: notify });
  if (code !== from.status) await orderStatusChanged.emit(context, { order: moved, from: from.status });

  const isSale = stage === 'open' || stage === 'shipped';
  const { order, documentId } =
    stage === 'cancelled'
      ? await unwind(context, moved)
      : { order: isSale && !moved.confirmedAt ? await confirmOrder(context, moved) : moved };
  if (notify) await mailAbout(context, order, { kind: 'status', comment, documentId });
  if (stage !== from.stage) await tellOfChange(context, order);
  return order;
}

/** Only an order that was cancelled before it was invoiced, such as one whose payment came late and is not on its way back. */
export function canReinstate({ stage, confirmedAt, importedAs }: OrderRow, refunds: RefundRow[]): boolean {
  return stage === 'cancelled' && !confirmedAt && !importedAs && !refunds.some(({ status }) => status === 'pending');
}

export async function reinstate(context: StoreContext, order: OrderRow): Promise<OrderRow> {
  const { db } = context;
  if (!canReinstate(order, await readRefunds(db, order))) throw wrongState('cannotReinstate');
  const lines = await readLines(db, [order.id]);
  await requireGiftsStillOwed(db, order.id);
  await takeUses(db, order);
  await retakeFromCards(context, order);
  const tracked = await takeStock(context, order.id, lines);
  for (const line of lines) await db.update(orderLines).set(takenBy(line, tracked)).where(eq(orderLines.id, line.id));
  return moveOrder(
    context,
    await changeOrder(db, order, { stage: 'awaiting-payment', credited: 0, attention: null }),
    PLACED,
  );
}
