import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { changeOrder } from '@/lib/engine/orders/order-rows';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { paymentStatuses, payments, refundStatuses, refunds } from './schema';

export type PaymentRow = typeof payments.$inferSelect;
export type RefundRow = typeof refunds.$inferSelect;

export const paymentView = z.object({
  id,
  methodName: z.string(),
  byHand: z.boolean(),
  byGiftCard: z.boolean(),
  status: z.enum(paymentStatuses),
  amount: z.int().describe('What was asked for'),
  received: z.int(),
  refundable: z.int(),
  reference: z.string().nullable().describe("The gateway's, or what staff noted"),
  isTest: z.boolean(),
  createdAt: instant,
});

export const refundView = z.object({
  id,
  paymentId: id,
  status: z.enum(refundStatuses),
  byHand: z.boolean(),
  amount: z.int(),
  reason: z.string(),
  recordedBy: z.string(),
  createdAt: instant,
});

export const refundableOf = ({ received, reserved }: PaymentRow): number => received - reserved;
export const isByHand = ({ methodId, giftCardId }: PaymentRow): boolean => !methodId && !giftCardId;

/** Money that can go back to a gift card at any time does not count. */
export const hasPaidMoney = (all: PaymentRow[]): boolean =>
  all.some(({ received, giftCardId }) => received > 0 && !giftCardId);

export const isUnsettled = ({ status }: PaymentRow): boolean => status === 'open' || status === 'processing';

export const isMoneyUnderWay = (attempts: PaymentRow[]): boolean =>
  attempts.some(({ status }) => status === 'processing');

export function toPaymentView(payment: PaymentRow): z.output<typeof paymentView> {
  const { id, methodName, status, amount, received, isTest } = payment;
  return {
    ...{
      id,
      methodName,
      byHand: isByHand(payment),
      byGiftCard: payment.giftCardId !== null,
      status,
      amount,
      received,
      refundable: refundableOf(payment),
      isTest,
    },
    reference: payment.captureReference ?? payment.reference,
    createdAt: payment.createdAt.toISOString(),
  };
}

export function toRefundView({
  id,
  paymentId,
  status,
  byHand,
  amount,
  reason,
  recordedBy,
  createdAt,
}: RefundRow): z.output<typeof refundView> {
  return { id, paymentId, status, byHand, amount, reason, recordedBy, createdAt: createdAt.toISOString() };
}

/** Oldest first. */
export function readPayments(db: Db, order: OrderRow): Promise<PaymentRow[]> {
  return db.select().from(payments).where(eq(payments.orderId, order.id)).orderBy(payments.sequence);
}

export async function findPayment(db: Db, paymentId: string): Promise<PaymentRow> {
  return found((await db.select().from(payments).where(eq(payments.id, paymentId)))[0]);
}

export async function changePayment(db: Db, { id }: PaymentRow, change: Partial<PaymentRow>): Promise<PaymentRow> {
  return onlyRow(await db.update(payments).set(change).where(eq(payments.id, id)).returning());
}

export function readRefunds(db: Db, order: OrderRow): Promise<RefundRow[]> {
  return db.select().from(refunds).where(eq(refunds.orderId, order.id)).orderBy(refunds.createdAt, refunds.id);
}

export const minutesAfter = (instant: Date, minutes: number): Date => new Date(instant.getTime() + minutes * 60_000);

/** Has the worker look at a locked order soon, in case the gateway's answer or its notification is lost. */
export function followUpSoon({ db, now }: StoreContext, order: OrderRow): Promise<OrderRow> {
  const soon = minutesAfter(now, 2);
  return changeOrder(db, order, { followUpAt: order.followUpAt && order.followUpAt < soon ? order.followUpAt : soon });
}
