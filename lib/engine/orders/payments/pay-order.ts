import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { paymentChoiceOf } from '@/lib/engine/orders/draft-order';
import { orderEdited } from '@/lib/engine/orders/events';
import { confirmOrder, moveOrder } from '@/lib/engine/orders/move-order';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import {
  changeOrder,
  dueOn,
  findOrder,
  isOrder,
  isShoppersOrder,
  lockOrder,
  orderById,
} from '@/lib/engine/orders/order-rows';
import { orders } from '@/lib/engine/orders/schema';
import { shopperOrder, viewAsShopper } from '@/lib/engine/orders/shopper-order-view';
import { PLACED } from '@/lib/engine/orders/statuses';
import { isRefusal } from '@/lib/engine/pricing/gateway';
import type { Method } from '@/lib/engine/pricing/methods';
import { onlyRow } from '@/lib/platform/db/columns';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { checkAttempts, closeAttempts } from './check-attempts';
import { carryOn, lineFor } from './gateway-line';
import type { PaymentRow } from './payment-rows';
import { followUpSoon, isMoneyUnderWay, minutesAfter, readPayments } from './payment-rows';
import { payments } from './schema';
import { settle } from './settle';
import { awaitsGateway, waysToPay } from './ways-to-pay';

// A gateway's page must stay open for half an hour at least, and a day at most.
const ATTEMPT_MINUTES = { least: 32, most: 23 * 60 };
const MOST_HOLD_MINUTES = 24 * 60;
const MOST_ATTEMPTS = 20;

const token = requiredText(2000).refine((given) => !/^[\d\s-]{12,}$/.test(given), 'cardNumber');

/** An attempt that never got its page cannot be paid. It is only taken up again by a double click, or under its key with a token. */
function canGoOn(payment: PaymentRow, method: Method<'payment'>, now: Date, hasToken: boolean): boolean {
  if (payment.status !== 'open' || payment.methodId !== method.id || found(payment.expiresAt) <= now) return false;
  return hasToken || payment.redirectUrl !== null || minutesAfter(payment.createdAt, 1) > now;
}

async function beginAttempt(context: StoreContext, order: OrderRow, method: Method<'payment'>): Promise<PaymentRow> {
  const { db, now } = context;
  const within = (least: Date, wished: Date, most: Date): Date => new Date(Math.max(+least, Math.min(+wished, +most)));
  const expiresAt = within(
    minutesAfter(now, ATTEMPT_MINUTES.least),
    order.holdUntil ?? now,
    minutesAfter(now, ATTEMPT_MINUTES.most),
  );
  const holdUntil =
    order.holdUntil && within(order.holdUntil, expiresAt, minutesAfter(order.createdAt, MOST_HOLD_MINUTES));
  await followUpSoon(context, await changeOrder(db, order, { holdUntil }));
  const attempt = {
    orderId: order.id,
    methodId: method.id,
    methodName: method.name,
    amount: dueOn(order),
    expiresAt,
    createdAt: now,
  };
  return onlyRow(
    await db
      .insert(payments)
      .values({ ...attempt, status: 'open' })
      .returning(),
  );
}

/** Answers with the attempt to go on with, or with none if the order needs no gateway any more. */
async function chooseMethod(
  context: StoreContext,
  orderId: string,
  method: Method<'payment'>,
  hasToken: boolean,
): Promise<PaymentRow | undefined> {
  const { db, now } = context;
  const locked = await lockOrder(db, isOrder(orderId));
  const attempts = await readPayments(db, locked);
  if (!awaitsGateway(locked) || isMoneyUnderWay(attempts)) return undefined;

  const order = await changeOrder(db, locked, paymentChoiceOf(method, translatorFor(locked.language)));
  if (order.paymentMethod !== locked.paymentMethod) await orderEdited.emit(context, order);
  if (!method.module.gateway) {
    await (method.module.paysFirst ? confirmOrder(context, order) : moveOrder(context, order, PLACED));
    return undefined;
  }
  const open = attempts.find((payment) => canGoOn(payment, method, now, hasToken));
  if (!open && attempts.length >= MOST_ATTEMPTS) throw wrongState('tooManyAttempts');
  return open ?? beginAttempt(context, order, method);
}

async function start(context: StoreContext, payment: PaymentRow, given: string | undefined): Promise<PaymentRow> {
  const { gateway, call, charge } = await lineFor(context, await orderById(context.db, payment.orderId), payment);
  const report = await gateway.start(call, charge, given).catch(async (error: unknown) => {
    if (isRefusal(error)) await settle(context, payment, { status: 'expired' });
    else carryOn(error);
    throw new Problem('gateway_failed');
  });
  return settle(context, payment, report);
}

export const payOrder = defineOperation({
  name: 'payOrder',
  summary: 'Pay an order that waits for a gateway, or try again, perhaps in another way',
  route: 'POST /orders/{key}/payments',
  access: 'public',
  callsOut: true,
  rateLimited: true,
  input: z.object({
    key: id,
    paymentMethod: requiredText(100).optional().describe("The order's, unless given"),
    token: token
      .optional()
      .describe("From the gateway's own script, for one that is charged from the server. Never a card number."),
  }),
  output: z.object({
    redirectUrl: z.string().nullable().describe('Where the shopper goes to pay, if anywhere'),
    order: shopperOrder,
  }),
  async run(context, { key, paymentMethod, token }) {
    const { db, actor, now } = context;
    const order = await findOrder(db, isShoppersOrder(actor, key));
    if (order.stage === 'cancelled') throw wrongState('orderCancelled');
    let payment: PaymentRow | undefined;

    if (awaitsGateway(order)) {
      const method = (await waysToPay(context, order)).find(
        ({ code }) => code === (paymentMethod ?? order.paymentMethod),
      );
      if (!method) throw invalidField('paymentMethod', 'unknownMethod');
      // An earlier attempt may have been paid without our hearing of it.
      await checkAttempts(context, await readPayments(db, order));
      await closeAttempts(
        context,
        (await readPayments(db, order)).filter((earlier) => !canGoOn(earlier, method, now, token !== undefined)),
      );
      payment = await context.step((inside) => chooseMethod(inside, order.id, method, token !== undefined));
      if (payment && (token || !payment.redirectUrl)) payment = await start(context, payment, token);
    }
    return {
      redirectUrl: payment?.status === 'open' ? payment.redirectUrl : null,
      order: await viewAsShopper(context, await orderById(db, order.id)),
    };
  },
});

export const checkOrderPayment = defineOperation({
  name: 'checkOrderPayment',
  summary:
    'Ask the gateway about an order whose shopper has come back from it. It tells nothing, so it needs no login.',
  route: 'POST /orders/{key}/payment-check',
  access: 'public',
  callsOut: true,
  rateLimited: true,
  ignoresMaintenance: true,
  input: z.object({ key: id }),
  output: z.object({}),
  async run(context, { key }) {
    await checkAttempts(context, await readPayments(context.db, await findOrder(context.db, eq(orders.key, key))));
    return {};
  },
});
