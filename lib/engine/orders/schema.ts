import { sql } from 'drizzle-orm';
import type { ForeignKeyBuilder, PgColumn } from 'drizzle-orm/pg-core';
import {
  bigint,
  boolean,
  check,
  foreignKey,
  index,
  integer,
  jsonb,
  numeric,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import type { SoldPart } from '@/lib/engine/catalog/bundles/parts';
import { shippingKinds } from '@/lib/engine/catalog/schema';
import type { Address } from '@/lib/engine/customers/address';
import { customers } from '@/lib/engine/customers/schema';
import type { KeptField } from '@/lib/engine/fields/kept';
import type { TotalRow } from '@/lib/engine/pricing/modules';
import type { PricedExtra } from '@/lib/engine/pricing/price-basket';
import type { AppliedPromotion, LineDiscount } from '@/lib/engine/pricing/promotions/discounts';
import type { AppliedRate, NamedTax } from '@/lib/engine/tax/work-out';
import { amountColumn, createdAtColumn, idColumn, instantColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import { inOwnCurrency } from './own-currency';
/** What a status means to the engine. A store can have any number of statuses at each. */
export const orderStages = ['awaiting-payment', 'open', 'shipped', 'cancelled'] as const;
export const paymentStates = [
  'unpaid',
  'partly-paid',
  'paid',
  'partly-refunded',
  'refunded',
  'nothing-due',
  'imported',
] as const;
export const attentionReasons = ['late-payment', 'overpaid', 'wrong-amount', 'refund-failed', 'refund-stuck'] as const;
export const orderEventKinds = [
  'placed',
  'status',
  'expired',
  'comment',
  'address',
  'paid',
  'payment-undone',
  'card-returned',
  'declined',
  'refunded',
  'refund-settled',
  'return',
  'download-reset',
  'attention',
  'attended',
] as const;

/** Rows rather than sequences, so that each store counts by itself and a rollback leaves no gap. */
export const counters = pgTable(
  'counters',
  {
    storeId: scopeColumn('store'),
    kind: text({ enum: ['order', 'invoice', 'credit-note', 'return'] }).notNull(),
    lastNumber: integer().notNull(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.kind] })],
);

export const orderStatuses = pgTable(
  'order_statuses',
  {
    storeId: scopeColumn('store'),
    code: text().notNull(),
    /** Blank for a shipped status that goes by the message catalogue's name. */
    name: localizedColumn(),
    stage: text({ enum: orderStages }).notNull(),
    /** The codes of those that an order may move to. */
    next: jsonb().$type<string[]>().notNull(),
    position: integer().notNull(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.code] })],
);

/** Over `orders`: it has become a sale, or stopped being one, since the sales figures last took it in. */
export const isUncounted = sql`is_counted <> (confirmed_at is not null and stage <> 'cancelled')`;

/** Over `orders`: what waits for staff. The triggers that keep `order_tallies` say the same. */
export const waitingFor = {
  attention: sql`attention is not null`,
  // Many shops never marked an order as shipped, and years of those would bury today's.
  shipping: sql`stage = 'open' and shipping_address is not null and imported_as is null`,
  refund: sql`paid - refunded > total - credited`,
};

const keptFieldsColumn = () => jsonb().$type<KeptField[]>().notNull().default([]);

/** An order keeps its own copy of every name, price and address, so no later edit reaches it. */
export const orders = pgTable(
  'orders',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    /** What opens the order to its shopper. Staff know the id, so that would not do. */
    key: uuid().notNull().defaultRandom(),
    number: text().notNull(),
    /** Its number in the shop that took it. Such an order is a record: its stock, money and documents stayed there. */
    importedAs: text(),
    cartId: uuid().notNull(),
    customerId: uuid(),
    status: text().notNull(),
    stage: text({ enum: orderStages }).notNull(),
    email: text().notNull(),
    language: text().notNull(),
    currency: text().notNull(),
    /** How much of `currency` one unit of the store's own bought. */
    exchangeRate: numeric().notNull().default('1'),
    /** How many more decimals `currency` has than the store's own, which SQL needs in order to convert. */
    extraDigits: integer().notNull().default(0),
    pricesIncludeTax: boolean().notNull(),
    /** Why its buyer paid no tax, as its documents say it. */
    taxExemption: text(),
    /** Null when there is nothing to ship, as is the method. */
    shippingAddress: jsonb().$type<Address>(),
    /** Of a registry's owner, for staff alone. `shippingAddress` then holds only what the buyer may see of it. */
    concealedAddress: jsonb().$type<Address>(),
    billingAddress: jsonb().$type<Address>().notNull(),
    shippingMethod: text(),
    shippingName: text().notNull(),
    shippingInstructions: text().notNull(),
    /** Null when there is nothing to pay. */
    paymentMethod: text(),
    paymentName: text().notNull(),
    paymentInstructions: text().notNull(),
    note: text().notNull(),
    /** The store's terms as the shopper accepted them. */
    acceptedTerms: text(),
    subtotal: amountColumn().notNull(),
    discount: amountColumn().notNull(),
    shipping: amountColumn().notNull(),
    fees: amountColumn().notNull(),
    tax: amountColumn().notNull(),
    total: amountColumn().notNull(),
    taxes: jsonb().$type<NamedTax[]>().notNull(),
    extras: jsonb().$type<PricedExtra[]>().notNull(),
    promotions: jsonb().$type<AppliedPromotion[]>().notNull().default([]),
    totalRows: jsonb().$type<TotalRow[]>().notNull(),
    paid: amountColumn().notNull().default(0),
    refunded: amountColumn().notNull().default(0),
    /** The part of the total that the store no longer asks for. */
    credited: amountColumn().notNull().default(0),
    paymentStatus: text({ enum: paymentStates })
      .notNull()
      .generatedAlwaysAs(sql`case when imported_as is not null then 'imported'
      when paid = 0 and credited = total then 'nothing-due' when paid = 0 then 'unpaid'
      when refunded = paid then 'refunded' when refunded > 0 then 'partly-refunded'
      when paid < total - credited then 'partly-paid' else 'paid' end`),
    attention: text({ enum: attentionReasons }),
    /** The email of the member of staff who placed it for the customer. */
    placedBy: text(),
    trackingNumber: text(),
    /** `{number}` stands for the tracking number. */
    trackingUrl: text().notNull(),
    customFields: keptFieldsColumn(),
    /** Those of its addresses. They lie beside them, since some are for staff alone. */
    shippingFields: keptFieldsColumn(),
    billingFields: keptFieldsColumn(),
    /** While it waits for a gateway: when its stock is released. */
    holdUntil: instantColumn(),
    /** When the worker next looks at its hold, payments and refunds. */
    followUpAt: instantColumn(),
    /** When it was invoiced. Until then it is no sale. */
    confirmedAt: instantColumn(),
    /** Whether the sales figures hold it. */
    isCounted: boolean().notNull().default(false),
    shippedAt: instantColumn(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('orders_key').on(t.storeId, t.key),
    unique('orders_number').on(t.storeId, t.number),
    unique('orders_one_per_cart').on(t.storeId, t.cartId),
    // Holds all that a report of sales reads, since an order's own row is wide.
    index('orders_by_time').on(
      t.storeId,
      t.createdAt,
      t.poolId,
      t.id,
      t.stage,
      t.confirmedAt,
      t.total,
      t.credited,
      t.exchangeRate,
      t.extraDigits,
    ),
    index('orders_by_total').on(t.storeId, sql`(${inOwnCurrency(sql`total`)})`),
    index().on(t.storeId, t.status, t.createdAt),
    index().on(t.storeId, t.paymentStatus, t.createdAt),
    index('orders_need_attention').on(t.storeId, t.createdAt).where(waitingFor.attention),
    index('orders_need_shipping').on(t.storeId, t.createdAt).where(waitingFor.shipping),
    index('orders_need_refund').on(t.storeId, t.createdAt).where(waitingFor.refund),
    index().on(t.poolId, t.customerId).where(sql`customer_id is not null`),
    index().on(t.followUpAt).where(sql`follow_up_at is not null`),
    index().on(t.storeId, t.importedAs).where(sql`imported_as is not null`),
    index('orders_uncounted').on(t.storeId).where(isUncounted),
    // A migration written by hand narrows this to `set null (customer_id)`, which Drizzle cannot say.
    foreignKey({
      name: 'orders_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('set null'),
    foreignKey({
      name: 'orders_status',
      columns: [t.storeId, t.status],
      foreignColumns: [orderStatuses.storeId, orderStatuses.code],
    }),
    check('orders_signs', sql`least(subtotal, discount, shipping, fees, tax, total) >= 0 and exchange_rate > 0`),
    check(
      'orders_add_up',
      sql`total = subtotal - discount + shipping + fees + case when prices_include_tax then 0 else tax end`,
    ),
    check('orders_refunds_within_payments', sql`refunded between 0 and paid`),
    check('orders_credit_within_total', sql`credited between 0 and total`),
  ],
);

/** For a table whose rows belong to an order. */
export const ofAnOrder = (name: string, t: { storeId: PgColumn; orderId: PgColumn }): ForeignKeyBuilder =>
  foreignKey({ name: `${name}_order`, columns: [t.storeId, t.orderId], foreignColumns: [orders.storeId, orders.id] });

export const orderLines = pgTable(
  'order_lines',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    orderId: uuid().notNull(),
    position: integer().notNull(),
    /** No foreign key: the variant may be deleted, and the line stays. */
    variantId: uuid().notNull(),
    slug: text().notNull(),
    name: text().notNull(),
    /** Pairs of name and value, since jsonb would reorder an object's keys. */
    options: jsonb().$type<[string, string][]>().notNull(),
    sku: text(),
    image: text(),
    taxClass: text().notNull(),
    rates: jsonb().$type<AppliedRate[]>().notNull(),
    shipping: text({ enum: shippingKinds }).notNull(),
    weightGrams: integer(),
    quantity: integer().notNull(),
    unitPrice: amountColumn().notNull(),
    listPrice: amountColumn(),
    discount: amountColumn().notNull(),
    /** How the order's `promotions` make up the discount. */
    discounts: jsonb().$type<LineDiscount[]>().notNull().default([]),
    tax: amountColumn().notNull(),
    total: amountColumn().notNull(),
    /** False if the variant's stock was not tracked then, so none is put back. */
    tookStock: boolean().notNull(),
    /** What one of a bundle was made of. Empty for anything else. */
    parts: jsonb().$type<SoldPart[]>().notNull().default([]),
    wasBackOrdered: boolean().notNull(),
    /** The units in returns that have not been declined. */
    returned: integer().notNull().default(0),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('order_lines_position').on(t.storeId, t.orderId, t.position),
    ofAnOrder('order_lines', t),
    check('order_lines_signs', sql`quantity > 0 and least(unit_price, discount, tax, total) >= 0`),
    check('order_lines_discount_within_amount', sql`discount <= unit_price * quantity`),
    check('order_lines_returned', sql`returned between 0 and quantity`),
  ],
);

export const orderEvents = pgTable(
  'order_events',
  {
    storeId: scopeColumn('store'),
    orderId: uuid().notNull(),
    sequence: bigint({ mode: 'number' }).generatedByDefaultAsIdentity(),
    kind: text({ enum: orderEventKinds }).notNull(),
    /** What fills the gaps in the kind's message. */
    facts: jsonb().$type<{ name?: string; state?: string; amount?: number }>().notNull().default({}),
    comment: text().notNull().default(''),
    /** The shopper was mailed, and so sees the comment. */
    notified: boolean().notNull().default(false),
    staff: text(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.orderId, t.sequence] }),
    ofAnOrder('order_events', t),
  ],
);
