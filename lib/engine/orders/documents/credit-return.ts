import { and, eq } from 'drizzle-orm';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { readLines } from '@/lib/engine/orders/order-rows';
import type { ReturnView } from '@/lib/engine/orders/returns/return-rows';
import { readReturns } from '@/lib/engine/orders/returns/return-rows';
import { returns } from '@/lib/engine/orders/returns/schema';
import type { Db } from '@/lib/platform/db/handles';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { sumOf } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import type { Credited, Part } from './credit';
import { adjusted, issueCreditNote, portionOf, spreadOver, uncredited } from './credit';

const totalOf = (parts: { total: number }[]): number => sumOf(parts.map(({ total }) => total));

/** Of each line, what refunds have credited beyond the returns that have been received. */
async function creditedAhead(db: Db, order: OrderRow, left: Part[]): Promise<Part[]> {
  const received = await readReturns(db, and(eq(returns.orderId, order.id), eq(returns.status, 'received')));
  return (await readLines(db, [order.id])).map((line) => {
    const part = found(left.find(({ key }) => key === line.id));
    const back = received.flatMap(({ lines }) => lines).filter(({ lineId }) => lineId === line.id);
    const total = Math.max(0, line.total - part.total - sumOf(back.map(({ refund }) => refund)));
    const tax = line.tax - part.tax - sumOf(back.map(({ tax }) => tax));
    return { ...part, total, tax: Math.min(Math.max(0, tax), total), quantity: null };
  });
}

export async function refundedAhead(db: Db, order: OrderRow): Promise<number> {
  if (order.refunded === 0 || !order.confirmedAt) return 0;
  return totalOf(await creditedAhead(db, order, await uncredited(db, order)));
}

/** As much of the earlier credit as the return is worth, from its own lines first. */
function creditToReverse(ahead: Part[], { lines, refund }: ReturnView): Part[] {
  const own = ahead.map((part) =>
    portionOf(part, Math.min(part.total, lines.find(({ lineId }) => lineId === part.key)?.refund ?? 0)),
  );
  const others = spreadOver(
    ahead.map((part) => adjusted(part, own, -1)),
    refund - totalOf(own),
  );
  return own.map((part) => adjusted(part, others, 1)).filter(({ total }) => total > 0);
}

/**
 * At the return's figures, as far as refunds have left anything of those lines. A refund is credited across all lines,
 * so one that turns out to have been for these goods is reversed on the same note, and the tax moves to their rate.
 */
export async function creditReturn(
  context: StoreContext,
  order: OrderRow,
  sentBack: ReturnView,
  countsEarlierRefund: boolean,
): Promise<Credited> {
  const left = await uncredited(context.db, order);
  const reversed = countsEarlierRefund ? creditToReverse(await creditedAhead(context.db, order, left), sentBack) : [];
  const parts = sentBack.lines.map(({ lineId, quantity, refund, tax }) => {
    const part = adjusted(found(left.find(({ key }) => key === lineId)), reversed, 1);
    return { ...portionOf(part, Math.min(refund, part.total), tax), quantity };
  });
  const remarks = translatorFor(order.language)('creditReasons.return', { rma: sentBack.rma });
  return issueCreditNote(context, order, parts, remarks, reversed);
}
