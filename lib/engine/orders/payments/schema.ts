import { sql } from 'drizzle-orm';
import { bigint, boolean, check, foreignKey, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { ofAnOrder } from '@/lib/engine/orders/schema';
import { giftCards } from '@/lib/engine/pricing/gifts/schema';
import { methods } from '@/lib/engine/pricing/schema';
import { amountColumn, createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** `mismatched`: the gateway says paid, but not how much, or in another currency. `undone`: marked by mistake, or back on its gift card. */
export const paymentStatuses = ['open', 'processing', 'paid', 'declined', 'expired', 'mismatched', 'undone'] as const;
export const refundStatuses = ['pending', 'done', 'failed'] as const;
export const exchangeKinds = ['call', 'notification'] as const;
export const exchangeOutcomes = ['ok', 'refused', 'failed', 'forged', 'repeated', 'unmatched'] as const;

/** An attempt at a gateway, what a gift card paid, or money that staff have marked as paid. */
export const payments = pgTable(
  'payments',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    orderId: uuid().notNull(),
    sequence: bigint({ mode: 'number' }).generatedByDefaultAsIdentity(),
    /** Null unless it went through a gateway. */
    methodId: uuid(),
    giftCardId: uuid(),
    methodName: text().notNull(),
    status: text({ enum: paymentStatuses }).notNull(),
    /** What was asked for. */
    amount: amountColumn().notNull(),
    received: amountColumn().notNull().default(0),
    /** By refunds that are done or under way. */
    reserved: amountColumn().notNull().default(0),
    reference: text(),
    captureReference: text(),
    redirectUrl: text(),
    isTest: boolean().notNull().default(false),
    expiresAt: instantColumn(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.storeId, t.orderId),
    index('payments_by_card').on(t.storeId).where(sql`gift_card_id is not null`),
    ofAnOrder('payments', t),
    foreignKey({
      name: 'payments_method',
      columns: [t.storeId, t.methodId],
      foreignColumns: [methods.storeId, methods.id],
    }),
    foreignKey({
      name: 'payments_gift_card',
      columns: [t.storeId, t.giftCardId],
      foreignColumns: [giftCards.storeId, giftCards.id],
    }),
    check('payments_never_over_refunded', sql`amount > 0 and reserved between 0 and received`),
  ],
);

export const refunds = pgTable(
  'refunds',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    orderId: uuid().notNull(),
    paymentId: uuid().notNull(),
    status: text({ enum: refundStatuses }).notNull(),
    byHand: boolean().notNull(),
    amount: amountColumn().notNull(),
    /** What is credited for whatever part of it the store did not owe already. */
    against: text({ enum: ['items', 'shipping', 'fees'] }).notNull(),
    /** The order's lines whose downloads end once it is done. */
    downloadLines: uuid().array().notNull().default([]),
    /** The order's gift lines that it is for. */
    giftLines: uuid().array().notNull().default([]),
    reason: text().notNull(),
    notify: boolean().notNull(),
    reference: text(),
    recordedBy: text().notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.storeId, t.orderId),
    ofAnOrder('refunds', t),
    foreignKey({
      name: 'refunds_payment',
      columns: [t.storeId, t.paymentId],
      foreignColumns: [payments.storeId, payments.id],
    }),
    check('refunds_sign', sql`amount > 0`),
  ],
);

/** Every call to a gateway with its answer, and every notification. */
export const gatewayExchanges = pgTable(
  'gateway_exchanges',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    sequence: bigint({ mode: 'number' }).generatedByDefaultAsIdentity(),
    /** The payment method's code. */
    method: text().notNull(),
    orderId: uuid(),
    kind: text({ enum: exchangeKinds }).notNull(),
    outcome: text({ enum: exchangeOutcomes }).notNull(),
    summary: text().notNull(),
    eventId: text(),
    /** As text, since what a stranger sends may not fit `jsonb`. */
    sent: text().notNull(),
    answer: text().notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.storeId, t.createdAt),
    index().on(t.storeId, t.orderId),
    index().on(t.storeId, t.eventId).where(sql`event_id is not null`),
    ofAnOrder('gateway_exchanges', t),
  ],
);
