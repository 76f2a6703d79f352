import { and, eq, lt, lte } from 'drizzle-orm';
import { z } from 'zod';
import { addToHistory } from '@/lib/engine/orders/history';
import { moveOrder } from '@/lib/engine/orders/move-order';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { changeOrder, isOrder, lockOrder, orderById } from '@/lib/engine/orders/order-rows';
import { orders } from '@/lib/engine/orders/schema';
import { CANCELLED } from '@/lib/engine/orders/statuses';
import { visitEveryDatabase } from '@/lib/engine/tenancy/every-database';
import { runLater } from '@/lib/platform/jobs/enqueue';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { checkAttempts, closeAttempts, isWanted } from './check-attempts';
import { pursueRefunds } from './finish-refund';
import type { PaymentRow } from './payment-rows';
import { isMoneyUnderWay, isUnsettled, minutesAfter, readPayments, readRefunds } from './payment-rows';
import { payments } from './schema';
import { flagStuckRefunds } from './stuck-refunds';

const PAUSE_MINUTES = { least: 2, most: 6 * 60 };
/** A gateway that has not answered about an open attempt for this long never will. */
const GIVE_UP_MINUTES = 7 * 24 * 60;

/** The older the youngest thing that is waited for, the less often the gateway is asked. */
function nextLook(now: Date, { holdUntil }: OrderRow, awaited: { createdAt: Date }[]): Date | null {
  if (awaited.length === 0) return holdUntil;
  const age = (now.getTime() - Math.max(...awaited.map(({ createdAt }) => createdAt.getTime()))) / 60_000;
  const next = minutesAfter(now, Math.min(Math.max(age / 2, PAUSE_MINUTES.least), PAUSE_MINUTES.most));
  return holdUntil && holdUntil > now && holdUntil < next ? holdUntil : next;
}

const hasLapsed = ({ holdUntil }: OrderRow, now: Date): boolean => holdUntil !== null && holdUntil <= now;

async function releaseIfLapsed(context: StoreContext, orderId: string): Promise<void> {
  const { db, now } = context;
  let order = await lockOrder(db, isOrder(orderId));
  await db
    .update(payments)
    .set({ status: 'expired' })
    .where(
      and(
        eq(payments.orderId, orderId),
        eq(payments.status, 'open'),
        lt(payments.expiresAt, minutesAfter(now, -GIVE_UP_MINUTES)),
      ),
    );
  const unsettled = (await readPayments(db, order)).filter(isUnsettled);
  // Money that is on its way from a bank keeps the stock held.
  if (hasLapsed(order, now) && !isMoneyUnderWay(unsettled)) {
    await addToHistory(context, order, { kind: 'expired' });
    order = await moveOrder(context, order, CANCELLED);
  }
  const pending = (await readRefunds(db, order)).filter(({ status }) => status === 'pending');
  await flagStuckRefunds(context, order, pending);
  await changeOrder(db, order, { followUpAt: nextLook(now, order, [...unsettled, ...pending]) });
}

export const followUpOrder = defineOperation({
  name: 'followUpOrder',
  summary: "Ask the gateway about an order's payments and refunds, and release its stock if its time to pay is over",
  access: 'system',
  callsOut: true,
  input: z.object({ id }),
  output: z.object({}),
  async run(context, { id }) {
    const { db, now } = context;
    await checkAttempts(context, await readPayments(db, await orderById(db, id)));
    const order = await orderById(db, id);
    const isOver = (payment: PaymentRow): boolean =>
      hasLapsed(order, now) || !isWanted(order, payment) || (payment.expiresAt ?? now) <= now;
    await closeAttempts(context, (await readPayments(db, order)).filter(isOver));
    await pursueRefunds(context, order);
    await context.step((inside) => releaseIfLapsed(inside, id));
    return {};
  },
});

export const findOrdersToFollowUp = defineOperation({
  name: 'findOrdersToFollowUp',
  summary: 'Queue a follow-up for every order that is due one',
  scope: 'mall',
  access: 'system',
  schedule: '* * * * *',
  input: z.object({}),
  output: z.object({}),
  async run({ now }) {
    await visitEveryDatabase(async (db) => {
      // Each job sets the real time. This one stands only if the job is lost.
      const due = await db
        .update(orders)
        .set({ followUpAt: minutesAfter(now, 15) })
        .where(lte(orders.followUpAt, now))
        .returning({ id: orders.id, storeId: orders.storeId });
      for (const { id, storeId } of due) await runLater(db, storeId, followUpOrder, [{ id }]);
      return [];
    });
    return {};
  },
});
