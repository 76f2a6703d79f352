import { sql } from 'drizzle-orm';
import {
  bigint,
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
import { listingPrices } from '@/lib/engine/catalog/schema';
import type { FilledAddress } from '@/lib/engine/customers/address';
import { customers } from '@/lib/engine/customers/schema';
import { customValuesColumn } from '@/lib/engine/fields/schema';
import { idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const carts = pgTable(
  'carts',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    customerId: uuid(),
    email: text(),
    shippingAddress: jsonb().$type<FilledAddress>(),
    billingAddress: jsonb().$type<FilledAddress>(),
    /** Whether a registry's gifts go to its owner. Null until the shopper has chosen. */
    shipsToOwner: boolean(),
    shippingMethod: text(),
    paymentMethod: text(),
    note: text().notNull().default(''),
    /** Of the order that it will become. */
    customFields: customValuesColumn(),
    /** Their codes, which are checked again each time that the cart is priced. */
    coupons: jsonb().$type<string[]>().notNull().default([]),
    /** In the order in which they pay. */
    giftCardIds: jsonb().$type<string[]>().notNull().default([]),
    /** Set once the cart has become an order. */
    orderedAt: instantColumn(),
    updatedAt: instantColumn().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.poolId, t.customerId).where(sql`customer_id is not null`),
    foreignKey({
      name: 'carts_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
  ],
);

/** A line holds no price: a cart is priced afresh each time that it is read. */
export const cartLines = pgTable(
  'cart_lines',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    cartId: uuid().notNull(),
    variantId: uuid().notNull(),
    quantity: integer().notNull(),
    sequence: bigint({ mode: 'number' }).generatedByDefaultAsIdentity(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('cart_lines_once').on(t.storeId, t.cartId, t.variantId),
    index().on(t.storeId, t.variantId),
    foreignKey({
      name: 'cart_lines_cart',
      columns: [t.storeId, t.cartId],
      foreignColumns: [carts.storeId, carts.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'cart_lines_variant',
      columns: [t.storeId, t.variantId],
      foreignColumns: [listingPrices.storeId, listingPrices.variantId],
    }).onDelete('cascade'),
    check('cart_lines_quantity', sql`quantity > 0`),
  ],
);
