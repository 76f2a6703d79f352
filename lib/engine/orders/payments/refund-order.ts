import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { creditGroups } from '@/lib/engine/orders/documents/credit';
import { downloadsOf } from '@/lib/engine/orders/downloads/download-rows';
import { tellOfChange } from '@/lib/engine/orders/events';
import { giftLinesOf } from '@/lib/engine/orders/gifts/gift-lines';
import { acceptedLoss, requireSpentGiftsPaid } from '@/lib/engine/orders/gifts/guard-refund';
import { holdGiftsOf } from '@/lib/engine/orders/gifts/hold-gifts';
import { payBack } from '@/lib/engine/orders/gifts/ledger';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { dueOn, isOrderNamed, lockOrder, namedOrder, orderById } from '@/lib/engine/orders/order-rows';
import { readReturns } from '@/lib/engine/orders/returns/return-rows';
import { openReturnStatuses, returns } from '@/lib/engine/orders/returns/schema';
import { ifPrivileged } from '@/lib/engine/orders/staff-order-view';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf } from '@/lib/platform/i18n/messages';
import { formatMoney, sumOf } from '@/lib/platform/money/amounts';
import { staffEmailOf } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { amount, id, text } from '@/lib/platform/operations/fields';
import { found, invalidField, isProblem, Problem, wrongState } from '@/lib/platform/operations/problem';
import { completeRefund, pursueRefund } from './finish-refund';
import { lineFor } from './gateway-line';
import type { PaymentRow, RefundRow } from './payment-rows';
import {
  changePayment,
  followUpSoon,
  isByHand,
  readPayments,
  refundableOf,
  refundView,
  toRefundView,
} from './payment-rows';
import { refunds } from './schema';

const refundInput = namedOrder.extend({
  amount: amount.min(1, 'aboveZero'),
  reason: text(500).default('').describe('For staff only'),
  paymentId: id
    .optional()
    .describe(
      'Unless given, the latest payment that has this much left. Gift cards come first, except for `giftLines` and an overpayment.',
    ),
  byHand: z
    .boolean()
    .default(false)
    .describe('Only records it. A payment that was marked by hand is always refunded so.'),
  against: z
    .enum(creditGroups)
    .default('items')
    .describe('What a credit note is issued for, if the store does not owe this much already'),
  downloadLines: z
    .array(id)
    .max(1000)
    .default([])
    .describe('The lines that it is for, whose downloads end with it. Among the items, they are credited first.'),
  giftLines: z
    .array(id)
    .max(1000)
    .default([])
    .describe('The gift lines that it is for. They are credited first, and otherwise after all else.'),
  coversSpentGifts: z
    .boolean()
    .default(false)
    .describe('Refunds a gift card or certificate even as far as it has been spent'),
  notify: z.boolean().default(false),
  expectedRefundable: z
    .int()
    .optional()
    .describe("The order's `refundable` that staff saw, so that a form sent twice counts once"),
});

type RefundInput = z.output<typeof refundInput>;

function paymentToRefund(
  context: StoreContext,
  order: OrderRow,
  all: PaymentRow[],
  { amount, paymentId, expectedRefundable, giftLines }: RefundInput,
): PaymentRow {
  if (expectedRefundable !== undefined && expectedRefundable !== sumOf(all.map(refundableOf)))
    throw wrongState('balanceChanged');
  const named = paymentId ? [found(all.find(({ id }) => id === paymentId))] : all;
  // Goods go back to a card before they become cash. No card has paid for a gift, or paid too much.
  const isMoney = giftLines.length > 0 || sumOf(all.map(refundableOf)) > order.total;
  const first = named.filter((one) => refundableOf(one) > 0 && (isMoney ? !one.giftCardId : one.giftCardId));
  const candidates = first.length > 0 ? first : named;
  const payment = candidates.findLast((candidate) => refundableOf(candidate) >= amount);
  if (payment) return payment;
  const left = formatMoney(Math.max(0, ...candidates.map(refundableOf)), order.currency, readerOf(context).language);
  throw invalidField('amount', sumOf(named.map(refundableOf)) >= amount ? 'overOnePayment' : 'overRefund', {
    left,
  });
}

/** Goods that are on their way back get their credit note when they arrive, and must not get one now as well. */
async function requireNoDoubleCredit(db: Db, order: OrderRow, { amount, against }: RefundInput): Promise<void> {
  if (against !== 'items' || amount <= -dueOn(order)) return;
  const [open] = await readReturns(db, and(eq(returns.orderId, order.id), isAnyOf(returns.status, openReturnStatuses)));
  if (open) throw wrongState('returnFirst', { rma: open.rma });
}

async function requireDownloads(context: StoreContext, order: OrderRow, lineIds: string[]): Promise<void> {
  if (lineIds.length === 0) return;
  const known = new Set((await downloadsOf(context, order.id)).map(({ lineId }) => lineId));
  if (!lineIds.every((lineId) => known.has(lineId))) throw invalidField('downloadLines', 'notADownload');
}

async function requireGifts(db: Db, order: OrderRow, lineIds: string[]): Promise<void> {
  if (lineIds.length === 0) return;
  const known = await giftLinesOf(db, order.id);
  if (!lineIds.every((lineId) => known.includes(lineId))) throw invalidField('giftLines', 'notAGift');
}

/** Commits before the gateway hears of it, so that a second refund finds the amount taken and a crash loses nothing. */
async function reserveRefund(context: StoreContext, input: RefundInput): Promise<RefundRow> {
  const { db, actor, now } = context;
  const { amount, reason, against, downloadLines, giftLines, notify } = input;
  const order = await lockOrder(db, isOrderNamed(context, input.number));
  const payment = paymentToRefund(context, order, await readPayments(db, order), input);
  await requireNoDoubleCredit(db, order, input);
  await requireDownloads(context, order, downloadLines);
  await requireGifts(db, order, giftLines);
  await holdGiftsOf(db, order);
  const accepted = await acceptedLoss(db, order);
  const byHand = input.byHand || isByHand(payment);
  const isForGateway = !byHand && !payment.giftCardId;
  if (!byHand && payment.giftCardId && !(await payBack(context, payment.giftCardId, amount, order.id)))
    throw wrongState('refundToVoidCard');
  if (isForGateway) {
    const { gateway } = await lineFor(context, order, payment).catch((error: unknown) => {
      throw isProblem(error, 'not_found') ? wrongState('gatewayGone') : error;
    });
    if (!gateway.canMove(amount, order.currency)) throw invalidField('amount', 'gatewayAmount');
  }

  await changePayment(db, payment, { reserved: payment.reserved + amount });
  const row = {
    orderId: order.id,
    paymentId: payment.id,
    amount,
    reason,
    against,
    downloadLines,
    giftLines,
    notify,
    byHand,
    recordedBy: staffEmailOf(actor) ?? '',
    createdAt: now,
  };
  const refund = onlyRow(
    await db
      .insert(refunds)
      .values({ ...row, status: isForGateway ? 'pending' : 'done' })
      .returning(),
  );
  if (isForGateway) await tellOfChange(context, await followUpSoon(context, order));
  else await completeRefund(context, order, refund);
  if (!input.coversSpentGifts) await requireSpentGiftsPaid(context, order, accepted);
  return refund;
}

export const refundOrder = defineOperation({
  name: 'refundOrder',
  summary:
    'Pay money back through the gateway or onto a gift card, or record that it was paid back by hand. Never more than was paid.',
  route: 'POST /admin/orders/{number}/refunds',
  status: 201,
  access: { privilege: 'refund' },
  callsOut: true,
  input: refundInput,
  output: refundView.extend({
    currency: z.string(),
    number: z.string().nullable(),
    refundable: z.int().describe('What is left'),
  }),
  async run(context, input) {
    const reserved = await context.step((inside) => reserveRefund(inside, input));
    const order = await orderById(context.db, reserved.orderId);
    const refund = reserved.status === 'done' ? reserved : await pursueRefund(context, order, reserved, true);
    if (refund.status === 'failed') throw new Problem('refund_refused');
    const refundable = sumOf((await readPayments(context.db, order)).map(refundableOf));
    return {
      ...toRefundView(refund),
      currency: order.currency,
      number: ifPrivileged(context, 'seeOrderNumber', order.number),
      refundable,
    };
  },
});
