import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Address } from '@/lib/engine/customers/address';
import { customers } from '@/lib/engine/customers/schema';
import type { NamedTax } from '@/lib/engine/pricing/tax';
import { amountColumn, createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const orderStatuses = ['placed'] as const;

/** A row rather than a sequence, so that each store counts by itself and a rollback leaves no gap. */
export const orderCounters = pgTable(
  'order_counters',
  { storeId: scopeColumn('store'), lastNumber: integer().notNull() },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] })],
);

/** An order keeps its own copy of every name, price and address, so no later edit reaches it. */
export const orders = pgTable(
  'orders',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    number: text().notNull(),
    cartId: uuid().notNull(),
    customerId: uuid(),
    status: text({ enum: orderStatuses }).notNull().default('placed'),
    email: text().notNull(),
    language: text().notNull(),
    currency: text().notNull(),
    pricesIncludeTax: boolean().notNull(),
    shippingAddress: jsonb().$type<Address>().notNull(),
    billingAddress: jsonb().$type<Address>().notNull(),
    shippingMethod: text().notNull(),
    shippingName: text().notNull(),
    paymentMethod: text().notNull(),
    paymentName: text().notNull(),
    paymentInstructions: text().notNull(),
    subtotal: amountColumn().notNull(),
    discount: amountColumn().notNull(),
    shipping: amountColumn().notNull(),
    fees: amountColumn().notNull(),
    tax: amountColumn().notNull(),
    total: amountColumn().notNull(),
    /** The email of the member of staff who placed it for the customer. */
    placedBy: text(),
    trackingNumber: text(),
    customFields: jsonb().$type<{ name: string; value: string }[]>().notNull().default([]),
    taxes: jsonb().$type<NamedTax[]>().notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('orders_number').on(t.storeId, t.number),
    unique('orders_one_per_cart').on(t.storeId, t.cartId),
    index().on(t.storeId, t.createdAt),
    index().on(t.poolId, t.customerId).where(sql`customer_id is not null`),
    foreignKey({
      name: 'orders_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }),
    check('orders_signs', sql`least(subtotal, discount, shipping, fees, tax, total) >= 0`),
    check(
      'orders_add_up',
      sql`total = subtotal - discount + shipping + fees + case when prices_include_tax then 0 else tax end`,
    ),
  ],
);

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
    weightGrams: integer(),
    quantity: integer().notNull(),
    unitPrice: amountColumn().notNull(),
    listPrice: amountColumn(),
    discount: amountColumn().notNull(),
    tax: amountColumn().notNull(),
    total: amountColumn().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('order_lines_position').on(t.storeId, t.orderId, t.position),
    foreignKey({
      name: 'order_lines_order',
      columns: [t.storeId, t.orderId],
      foreignColumns: [orders.storeId, orders.id],
    }),
    check('order_lines_signs', sql`quantity > 0 and least(unit_price, discount, tax, total) >= 0`),
  ],
);

/** Money that staff have paid back by hand. */
export const refunds = pgTable(
  'refunds',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    orderId: uuid().notNull(),
    amount: amountColumn().notNull(),
    reason: text().notNull(),
    recordedBy: text().notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.storeId, t.orderId),
    foreignKey({ name: 'refunds_order', columns: [t.storeId, t.orderId], foreignColumns: [orders.storeId, orders.id] }),
    check('refunds_sign', sql`amount > 0`),
  ],
);
