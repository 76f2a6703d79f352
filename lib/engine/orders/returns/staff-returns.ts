import { and, count, desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { putStockBack } from '@/lib/engine/catalog/stock';
import { creditReturn } from '@/lib/engine/orders/documents/credit-return';
import { followPayment } from '@/lib/engine/orders/downloads/release';
import { returnChanged, tellOfChange } from '@/lib/engine/orders/events';
import { holdGiftsOf } from '@/lib/engine/orders/gifts/hold-gifts';
import { addToHistory, remark } from '@/lib/engine/orders/history';
import { mailAbout } from '@/lib/engine/orders/order-mail';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { isOrder, isOrderNamed, lockOrder, namedOrder, readLines } from '@/lib/engine/orders/order-rows';
import { orders } from '@/lib/engine/orders/schema';
import { ifPrivileged } from '@/lib/engine/orders/staff-order-view';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { openReturn, returnRequest } from './open-return';
import type { ReturnView } from './return-rows';
import { readReturn, releaseReturn, returnView, viewReturns } from './return-rows';
import { returnStatuses, returns } from './schema';

const answer = remark.extend({
  restock: z.boolean().default(false).describe('On receipt, puts the units back into stock'),
  countsEarlierRefund: z
    .boolean()
    .default(false)
    .describe("On receipt, takes the order's `refundedAhead` off the credit note"),
});
const byRma = z.object({ rma: requiredText(50) });

type Answer = z.output<typeof answer>;
type ReturnStatus = ReturnView['status'];

const mayFollow: Record<ReturnStatus, ReturnStatus[]> = {
  requested: ['approved', 'declined', 'received'],
  approved: ['declined', 'received'],
  declined: [],
  received: [],
};

async function receive(
  context: StoreContext,
  order: OrderRow,
  sentBack: ReturnView,
  { restock, countsEarlierRefund }: Answer,
): Promise<string | undefined> {
  const isImported = order.importedAs !== null;
  if (!order.confirmedAt && !isImported) throw wrongState('notInvoiced');
  if (restock) {
    const units = (await readLines(context.db, [order.id])).map((line) => ({
      ...line,
      // Its units left the old shop's stock, which is this one's now.
      tookStock: line.tookStock || isImported,
      quantity: sentBack.lines.find(({ lineId }) => lineId === line.id)?.quantity ?? 0,
    }));
    await putStockBack(context, order.id, 'return', units);
  }
  // The invoice is the old shop's, so there is nothing here to credit.
  if (isImported) return undefined;
  return (await creditReturn(context, order, sentBack, countsEarlierRefund)).documentId;
}

async function moveReturn(
  context: StoreContext,
  order: OrderRow,
  sentBack: ReturnView,
  status: ReturnStatus,
  said: Answer,
): Promise<ReturnView> {
  const { db } = context;
  const { id, rma } = sentBack;
  const { restock, comment, notify } = said;
  if (restock && status !== 'received') throw invalidField('restock', 'restockOnReceipt');
  await holdGiftsOf(db, order);
  const documentId = status === 'received' ? await receive(context, order, sentBack, said) : undefined;
  if (status === 'declined') await releaseReturn(db, sentBack);
  else await db.update(returns).set({ status, restocked: restock }).where(eq(returns.id, id));
  await addToHistory(context, order, {
    kind: 'return',
    facts: { name: rma, state: status },
    comment,
    notified: notify,
  });
  await returnChanged.emit(context, { orderId: order.id, id, outcome: status });
  if (notify) await mailAbout(context, order, { kind: 'return', return: { id, status }, comment, documentId });
  // Its credit note may have left nothing to pay.
  if (status === 'received') await followPayment(context, order);
  await tellOfChange(context, order);
  return { ...sentBack, status, restocked: restock };
}

export const createReturn = defineOperation({
  name: 'createReturn',
  summary: 'Make a return for any order that is not cancelled. It moves no money.',
  route: 'POST /admin/orders/{number}/returns',
  status: 201,
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend({
    ...returnRequest.shape,
    ...answer.shape,
    status: z.enum(['approved', 'received']).default('approved').describe('`received` issues the credit note at once'),
  }),
  output: returnView,
  async run(context, input) {
    const order = await lockOrder(context.db, isOrderNamed(context, input.number));
    return moveReturn(context, order, await openReturn(context, order, input, 'approved'), input.status, input);
  },
});

export const updateReturn = defineOperation({
  name: 'updateReturn',
  summary: 'Approve or decline a return, or receive its goods, which issues a credit note',
  route: 'PATCH /admin/returns/{rma}',
  access: { panel: 'orders', right: 'edit' },
  input: byRma.extend({ status: z.enum(['approved', 'declined', 'received']), ...answer.shape }),
  output: returnView,
  before: ({ db }, { rma }) => readReturn(db, eq(returns.rma, rma)),
  async run(context, { rma, status, ...said }) {
    const { db } = context;
    const order = await lockOrder(db, isOrder((await readReturn(db, eq(returns.rma, rma))).orderId));
    const sentBack = await readReturn(db, eq(returns.rma, rma));
    if (!mayFollow[sentBack.status].includes(status)) throw wrongState('returnMovedOn', { state: sentBack.status });
    return moveReturn(context, order, sentBack, status, said);
  },
});

const listedReturn = returnView.extend({ orderNumber: z.string().nullable(), email: z.string() });

export type ListedReturn = z.output<typeof listedReturn>;

export const listReturns = defineOperation({
  name: 'listReturns',
  summary: "List the store's returns, newest first",
  route: 'GET /admin/returns',
  access: { panel: 'orders', right: 'read' },
  input: listInput.extend({ status: z.enum(returnStatuses).optional() }),
  output: pageOf(listedReturn),
  async run(context, { q, status, ...paging }) {
    const { db } = context;
    const number = ifPrivileged(context, 'seeOrderNumber', orders.number) ?? sql<null>`null`;
    const where = and(
      q ? contains(sql`concat_ws(' ', ${returns.rma}, ${number}, ${orders.email})`, q) : undefined,
      status && eq(returns.status, status),
    );
    const [rows, counted] = await Promise.all([
      db
        .select({
          row: returns,
          orderNumber: sql<string | null>`${number}`,
          email: orders.email,
        })
        .from(returns)
        .innerJoin(orders, eq(orders.id, returns.orderId))
        .where(where)
        .orderBy(desc(returns.createdAt), desc(returns.rma))
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.select({ total: count() }).from(returns).innerJoin(orders, eq(orders.id, returns.orderId)).where(where),
    ]);
    const views = await viewReturns(
      db,
      rows.map(({ row }) => row),
    );
    return toPage(
      rows.map(({ row: _, ...order }, at) => ({ ...found(views[at]), ...order })),
      onlyRow(counted).total,
      paging,
    );
  },
});
