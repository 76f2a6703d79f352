import { sql } from 'drizzle-orm';
import {
  bigint,
  check,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { ofAnOrder, orderLines } from '@/lib/engine/orders/schema';
import { giftCards, giftKinds } from '@/lib/engine/pricing/gifts/schema';
import { promotions } from '@/lib/engine/pricing/promotions/schema';
import { amountColumn, createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** `taken-back` and `restored` follow the order that bought the card; `payment` and `refund` those that it paid for. */
export const ledgerReasons = ['issued', 'payment', 'refund', 'adjustment', 'taken-back', 'restored', 'voided'] as const;

/** One unit of an order's line, with its own copy of the tie, or one that staff have given away. */
export const gifts = pgTable(
  'gifts',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    kind: text({ enum: giftKinds }).notNull(),
    orderId: uuid(),
    lineId: uuid(),
    unit: integer().notNull().default(0),
    /** Null for a card, and once the promotion has been deleted. */
    promotionId: uuid(),
    /** The promotion's name as it was. */
    offer: text().notNull().default(''),
    currency: text().notNull(),
    /** What a card starts with, or what a certificate was sold for. */
    value: amountColumn().notNull(),
    language: text().notNull(),
    senderName: text().notNull().default(''),
    recipientName: text().notNull().default(''),
    /** The buyer's, unless they named someone. */
    email: text(),
    message: text().notNull().default(''),
    /** Null until it is paid, as are the card, the coupon and the end of the code. */
    issuedAt: instantColumn(),
    cardId: uuid(),
    /** No foreign key: a used coupon goes with its promotion. */
    couponId: uuid(),
    ending: text(),
    /** How much of it its order no longer pays for: an amount of a card, or 1 for a certificate. */
    takenBack: amountColumn().notNull().default(0),
    voidedAt: instantColumn(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('gifts_one_per_unit').on(t.storeId, t.lineId, t.unit),
    index().on(t.storeId, t.orderId),
    index().on(t.storeId, t.kind, t.createdAt),
    index().on(t.storeId, t.promotionId).where(sql`promotion_id is not null`),
    ofAnOrder('gifts', t),
    foreignKey({
      name: 'gifts_line',
      columns: [t.storeId, t.lineId],
      foreignColumns: [orderLines.storeId, orderLines.id],
    }),
    foreignKey({
      name: 'gifts_card',
      columns: [t.storeId, t.cardId],
      foreignColumns: [giftCards.storeId, giftCards.id],
    }),
    foreignKey({
      name: 'gifts_promotion',
      columns: [t.storeId, t.promotionId],
      foreignColumns: [promotions.storeId, promotions.id],
    }),
    check('gifts_one_code', sql`num_nonnulls(card_id, coupon_id) = num_nonnulls(issued_at)`),
    check('gifts_signs', sql`value >= 0 and taken_back between 0 and case when kind = 'card' then value else 1 end`),
  ],
);

/** A card's changes add up to its balance. */
export const giftCardEntries = pgTable(
  'gift_card_entries',
  {
    storeId: scopeColumn('store'),
    cardId: uuid().notNull(),
    sequence: bigint({ mode: 'number' }).generatedByDefaultAsIdentity(),
    reason: text({ enum: ledgerReasons }).notNull(),
    change: amountColumn().notNull(),
    balance: amountColumn().notNull(),
    orderId: uuid(),
    staff: text(),
    note: text().notNull().default(''),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.cardId, t.sequence] }),
    ofAnOrder('gift_card_entries', t),
    foreignKey({
      name: 'gift_card_entries_card',
      columns: [t.storeId, t.cardId],
      foreignColumns: [giftCards.storeId, giftCards.id],
    }),
  ],
);
