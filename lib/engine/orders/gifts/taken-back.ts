import { eq, sql } from 'drizzle-orm';
import { adjusted, type Part, partsToCredit, uncredited } from '@/lib/engine/orders/documents/credit';
import { dueOn, type OrderRow } from '@/lib/engine/orders/order-rows';
import { unitsTakenBack } from '@/lib/engine/orders/paid-units';
import { readRefunds } from '@/lib/engine/orders/payments/payment-rows';
import { orderLines, orders } from '@/lib/engine/orders/schema';
import type { Db } from '@/lib/platform/db/handles';
import { sumOf } from '@/lib/platform/money/amounts';
import { fraction, roundedProduct } from '@/lib/platform/money/fractions';
import { found } from '@/lib/platform/operations/problem';
import type { Gift } from './gift-rows';

/** A gateway can take days over a refund, and the gift must not be spent meanwhile. So pending ones count as made. */
async function leftAfterRefunds(db: Db, order: OrderRow, giftLines: string[]): Promise<Part[]> {
  let left = await uncredited(db, order);
  let owed = Math.max(0, -dueOn(order));
  for (const refund of (await readRefunds(db, order)).filter(({ status }) => status === 'pending')) {
    const named = [...refund.downloadLines, ...refund.giftLines];
    const credited = partsToCredit(left, Math.max(0, refund.amount - owed), refund.against, named, giftLines);
    owed = Math.max(0, owed - refund.amount);
    left = left.map((part) => adjusted(part, credited, -1));
  }
  return left;
}

/** Any money that goes back for a certificate ends it, since it cannot be made smaller. */
function certificatesCredited({ total, quantity }: { total: number; quantity: number }, credited: number): number {
  let units = 0;
  while (units < quantity && roundedProduct(total, fraction(BigInt(units), BigInt(quantity))) < credited) units += 1;
  return units;
}

/** For a paid order. By the line's id: how much of its gifts has been returned or refunded, counted like `takenBack`. */
export async function takenBackByLine(
  db: Db,
  order: OrderRow,
  byLine: Map<string, Gift[]>,
): Promise<Map<string, number>> {
  const left = await leftAfterRefunds(db, order, [...byLine.keys()]);
  const { id, total, quantity } = orderLines;
  const lines = await db
    .select({ id, total, quantity, returned: sql<number>`coalesce(${unitsTakenBack}, 0)::int` })
    .from(orderLines)
    .innerJoin(orders, eq(orders.id, orderLines.orderId))
    .where(eq(orders.id, order.id));
  return new Map(
    [...byLine].map(([lineId, units]) => {
      const line = found(lines.find(({ id }) => id === lineId));
      const credited = line.total - found(left.find(({ key }) => key === lineId)).total;
      return found(units[0]).kind === 'card'
        ? [lineId, Math.max(credited, sumOf(units.slice(0, line.returned).map(({ value }) => value)))]
        : [lineId, Math.max(certificatesCredited(line, credited), line.returned)];
    }),
  );
}

/** In money: what has been taken back of a gift although it had been spent. */
export function lossOn({ kind, value, takenBack, spent, shortfall }: Gift): number {
  if (kind === 'certificate') return takenBack * spent * value;
  return Math.min(shortfall ?? 0, Math.max(0, takenBack + spent - value));
}
