import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  foreignKey,
  index,
  integer,
  numeric,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { listingPrices, listings } from '@/lib/engine/catalog/schema';
import { customerGroups } from '@/lib/engine/customers/schema';
import { amountColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const specials = pgTable(
  'specials',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    productId: uuid().notNull(),
    /** Null for all of the product's variants, also those added later. */
    variantId: uuid(),
    price: amountColumn(),
    /** Off the regular price, which it follows. */
    percentOff: numeric(),
    startsAt: instantColumn().notNull(),
    /** The first instant without it. Null while it has no end. */
    endsAt: instantColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.storeId, t.productId),
    index().on(t.storeId, t.variantId),
    foreignKey({
      name: 'specials_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'specials_variant',
      columns: [t.storeId, t.variantId],
      foreignColumns: [listingPrices.storeId, listingPrices.variantId],
    }).onDelete('cascade'),
    check('specials_price_or_percentage', sql`num_nonnulls(price, percent_off) = 1`),
    check('specials_signs', sql`price >= 0 and percent_off > 0 and percent_off <= 100`),
    check('specials_end_after_start', sql`ends_at > starts_at`),
  ],
);

export const priceLists = pgTable(
  'price_lists',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    /** Only staff read it. */
    name: text().notNull(),
    /** Otherwise it is for its groups alone, and with none for nobody. */
    isPublic: boolean().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    uniqueIndex('price_lists_name').on(t.storeId, sql`lower(name)`),
  ],
);

/** A group has one list in a store, so that one id says which prices a cached page holds. */
export const priceListGroups = pgTable(
  'price_list_groups',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    groupId: uuid().notNull(),
    priceListId: uuid().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.groupId] }),
    index().on(t.poolId, t.groupId),
    foreignKey({
      name: 'price_list_groups_list',
      columns: [t.storeId, t.priceListId],
      foreignColumns: [priceLists.storeId, priceLists.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'price_list_groups_group',
      columns: [t.poolId, t.groupId],
      foreignColumns: [customerGroups.poolId, customerGroups.id],
    }).onDelete('cascade'),
  ],
);

/** What each unit costs on a list, in a line of this quantity or more. */
export const priceBreaks = pgTable(
  'price_breaks',
  {
    storeId: scopeColumn('store'),
    variantId: uuid().notNull(),
    priceListId: uuid().notNull(),
    quantity: integer().notNull(),
    price: amountColumn().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.variantId, t.priceListId, t.quantity] }),
    index().on(t.storeId, t.priceListId, t.variantId),
    foreignKey({
      name: 'price_breaks_list',
      columns: [t.storeId, t.priceListId],
      foreignColumns: [priceLists.storeId, priceLists.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'price_breaks_variant',
      columns: [t.storeId, t.variantId],
      foreignColumns: [listingPrices.storeId, listingPrices.variantId],
    }).onDelete('cascade'),
    check('price_breaks_signs', sql`quantity > 0 and price >= 0`),
  ],
);
