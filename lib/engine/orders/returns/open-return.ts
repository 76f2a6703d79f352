import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { MAX_LINES, MAX_QUANTITY } from '@/lib/engine/cart/limits';
import { countOn } from '@/lib/engine/orders/counters';
import { returnChanged } from '@/lib/engine/orders/events';
import { addToHistory } from '@/lib/engine/orders/history';
import { mailAbout } from '@/lib/engine/orders/order-mail';
import type { OrderLineRow, OrderRow } from '@/lib/engine/orders/order-rows';
import { isShoppersOrder, lockOrder, readLines } from '@/lib/engine/orders/order-rows';
import { onlyRow } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, text } from '@/lib/platform/operations/fields';
import { invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { returnFigure } from './figure';
import type { ReturnView } from './return-rows';
import { countAsReturned, readReturn, readReturns, returnDeadline, returnView } from './return-rows';
import { returnLines, returns } from './schema';

export const returnRequest = z.object({
  lines: z
    .array(z.object({ lineId: id, quantity: z.int().min(1).max(MAX_QUANTITY) }))
    .min(1, 'nothingToReturn')
    .max(MAX_LINES),
  reason: text(1000).default(''),
});

/** For an order that the caller has locked. */
export async function openReturn(
  context: StoreContext,
  order: OrderRow,
  { lines, reason }: z.output<typeof returnRequest>,
  status: 'requested' | 'approved',
): Promise<ReturnView> {
  const { db, now } = context;
  if (order.stage === 'cancelled') throw wrongState('orderCancelled');
  const sold = await readLines(db, [order.id]);
  const earlier = (await readReturns(db, and(eq(returns.orderId, order.id), ne(returns.status, 'declined')))).flatMap(
    (other) => other.lines,
  );

  const quantities = new Map<OrderLineRow, number>();
  for (const [at, { lineId, quantity }] of lines.entries()) {
    const line = sold.find(({ id }) => id === lineId);
    if (!line) throw new Problem('not_found', { field: `lines.${at}.lineId` });
    const wanted = quantity + (quantities.get(line) ?? 0);
    const left = line.quantity - line.returned;
    if (wanted > left) throw invalidField(`lines.${at}.quantity`, 'overReturn', { left, name: line.name });
    quantities.set(line, wanted);
  }

  const rma = `RMA-${await countOn(db, 'return')}`;
  const { id: returnId } = onlyRow(
    await db.insert(returns).values({ orderId: order.id, rma, status, reason, createdAt: now }).returning(),
  );
  await db.insert(returnLines).values(
    [...quantities].map(([line, quantity]) => ({
      returnId,
      lineId: line.id,
      ...returnFigure(
        line,
        earlier.filter(({ lineId }) => lineId === line.id),
        quantity,
      ),
    })),
  );
  await countAsReturned(db, returnId, 1);
  return readReturn(db, eq(returns.id, returnId));
}

export const requestReturn = defineOperation({
  name: 'requestReturn',
  summary: "Ask to send back some of one's own order, within the store's days for returns",
  route: 'POST /orders/{key}/returns',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: returnRequest.extend({ key: id }),
  output: returnView,
  async run(context, { key, ...request }) {
    const order = await lockOrder(context.db, isShoppersOrder(context.actor, key));
    if (!returnDeadline(context, order)) throw wrongState('returnsClosed');
    const opened = await openReturn(context, order, request, 'requested');
    await addToHistory(context, order, { kind: 'return', facts: { name: opened.rma, state: opened.status } });
    await returnChanged.emit(context, { orderId: order.id, id: opened.id, outcome: 'requested' });
    const news = { id: opened.id, status: opened.status };
    await mailAbout(context, order, { kind: 'return', return: news }, { kind: 'staff-return', return: news });
    return opened;
  },
});
