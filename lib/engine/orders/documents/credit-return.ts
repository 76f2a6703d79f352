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
import { issueCreditNote, portionOf, spreadOver, uncredited, uncreditedTotals } from './credit';

async function receivedLines(db: Db, order: OrderRow): Promise<ReturnView['lines']> {
  const received = await readReturns(db, and(eq(returns.orderId, order.id), eq(returns.status, 'received')));
  return received.flatMap(({ lines }) => lines);
}

const refundsOf = (lines: ReturnView['lines']): number => sumOf(lines.map(({ refund }) => refund));
const totalOf = (parts: { total: number }[]): number => sumOf(parts.map(({ total }) => total));

/** What refunds have taken off the items beyond the returns that have been received. */
export async function refundedAhead(db: Db, order: OrderRow): Promise<number> {
  if (order.refunded === 0 || !order.confirmedAt) return 0;
  const credited = totalOf(await readLines(db, [order.id])) - (await uncreditedTotals(db, order)).items;
  return Math.max(0, credited - refundsOf(await receivedLines(db, order)));
}

/**
 * At the return's figures, as far as refunds have left anything of those lines. With `countsEarlierRefund`, less what
 * was refunded ahead of it.
 */
export async function creditReturn(
  context: StoreContext,
  order: OrderRow,
  { rma, lines }: ReturnView,
  countsEarlierRefund: boolean,
): Promise<Credited> {
  const { db } = context;
  const left = await uncredited(db, order);
  const leftOf = (lineId: string): Part => found(left.find(({ key }) => key === lineId));
  const wanted = Math.max(0, refundsOf(lines) - (countsEarlierRefund ? await refundedAhead(db, order) : 0));
  const own = lines.map(({ lineId, quantity, refund, tax }) => {
    const part = leftOf(lineId);
    return { ...portionOf(part, Math.min(refund, part.total), tax), quantity };
  });
  const remarks = translatorFor(order.language)('creditReasons.return', { rma });
  if (wanted < totalOf(own)) return issueCreditNote(context, order, spreadOver(own, wanted), remarks);

  // A refund is spread over all lines. Counted for one line's return, it has taken too much off the others, and left as
  // much on that one, where their returns now find it.
  const back = [...(await receivedLines(db, order)), ...lines];
  const spare = (await readLines(db, [order.id])).map(({ id, total }) => {
    const [part, taken] = [leftOf(id), own.find(({ key }) => key === id) ?? { total: 0, tax: 0 }];
    const rest = { ...part, total: part.total - taken.total, tax: part.tax - taken.tax };
    const stillOut = total - refundsOf(back.filter(({ lineId }) => lineId === id));
    return portionOf(rest, Math.max(0, rest.total - stillOut));
  });
  return issueCreditNote(context, order, [...own, ...spreadOver(spare, wanted - totalOf(own))], remarks);
}
