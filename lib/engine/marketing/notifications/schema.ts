import { sql } from 'drizzle-orm';
import { check, foreignKey, index, jsonb, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { listingPrices, listings } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** That a variant is back, once; or that a product's price has fallen, each time. */
export const notificationKinds = ['stock', 'price'] as const;

/** A customer, or a guest's address. It outlives its notifications, so that the link in a mail goes on working. */
export const subscribers = pgTable(
  'subscribers',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    /** What the link in a mail holds. */
    stopToken: uuid().notNull().defaultRandom(),
    customerId: uuid(),
    email: text(),
    /** When it last asked for something, or was mailed. */
    activeAt: instantColumn().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('subscribers_token').on(t.storeId, t.stopToken),
    unique('subscribers_once').on(t.storeId, t.customerId, t.email).nullsNotDistinct(),
    index().on(t.poolId, t.customerId).where(sql`customer_id is not null`),
    index().on(t.activeAt).where(sql`email is not null`),
    foreignKey({
      name: 'subscribers_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
    check('subscribers_customer_or_guest', sql`(customer_id is null) <> (email is null)`),
  ],
);

export const notifications = pgTable(
  'product_notifications',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    subscriberId: uuid().notNull(),
    kind: text({ enum: notificationKinds }).notNull(),
    productId: uuid().notNull(),
    variantId: uuid(),
    language: text().notNull(),
    currency: text().notNull(),
    /** By variant, in the store's currency: what a price has to fall below. */
    knownPrices: jsonb().$type<Record<string, number>>().notNull().default({}),
    mailedAt: instantColumn(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('product_notifications_once').on(t.storeId, t.subscriberId, t.productId, t.variantId).nullsNotDistinct(),
    index().on(t.storeId, t.productId),
    index().on(t.storeId, t.variantId),
    foreignKey({
      name: 'product_notifications_subscriber',
      columns: [t.storeId, t.subscriberId],
      foreignColumns: [subscribers.storeId, subscribers.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'product_notifications_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'product_notifications_variant',
      columns: [t.storeId, t.variantId],
      foreignColumns: [listingPrices.storeId, listingPrices.variantId],
    }).onDelete('cascade'),
    check('product_notifications_kind', sql`(kind = 'stock') = (variant_id is not null)`),
  ],
);
