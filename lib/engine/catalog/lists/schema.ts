// What a large store's lists are read from. docs/browsing.md says how it is kept right. There is no foreign key, so no
// writer of the catalogue ever waits for these rows.

import { sql } from 'drizzle-orm';
import { boolean, doublePrecision, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { amountColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** Stands for all categories, or for all choices of a filter. */
export const ALL = sql.raw(`'00000000-0000-0000-0000-000000000000'::uuid`);

/** That a store has entries and counts. */
export const keptLists = pgTable(
  'kept_lists',
  { storeId: scopeColumn('store'), catalogId: scopeColumn('catalog') },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] }), index().on(t.catalogId)],
);

/** A listing under `ALL`, and again under each category that it is in or below. */
export const listEntries = pgTable(
  'list_entries',
  {
    storeId: scopeColumn('store'),
    categoryId: uuid().notNull(),
    productId: uuid().notNull(),
    createdAt: instantColumn().notNull(),
    /** The lowest, in the store's currency. Null where the time, the buyer or another product has a say. */
    price: amountColumn(),
    rating: doublePrecision(),
    units: integer().notNull(),
    published: boolean().notNull(),
    isOnSale: boolean().notNull(),
    /** Null for a bundle or a group, whose stock is that of others. */
    isInStock: boolean(),
    /** Its manufacturer and its tags. */
    choiceIds: uuid().array().notNull(),
    slug: text().notNull(),
    /** What it is sorted by. Null for a name that differs by language, or is very long. */
    nameKey: text(),
    /** What staff find it by, in lower case. Null when `nameKey` is. */
    staffText: text(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.productId, t.categoryId] }),
    index('list_entries_newest').on(t.storeId, t.categoryId, t.createdAt.desc().nullsFirst(), t.slug),
    index('list_entries_name').on(t.storeId, t.categoryId, t.nameKey, t.slug),
    index('list_entries_price').on(t.storeId, t.categoryId, t.price, t.slug),
    index('list_entries_units').on(t.storeId, t.categoryId, t.units.desc().nullsFirst(), t.slug),
    index('list_entries_rating').on(t.storeId, t.categoryId, t.rating.desc().nullsLast(), t.slug),
    index('list_entries_drafts').on(t.storeId, t.categoryId).where(sql`not published`),
    index('list_entries_others_stock').on(t.storeId, t.categoryId).where(sql`is_in_stock is null`),
  ],
);

/** Of the entries of a category: under `ALL`, and under each of their `choiceIds`. */
export const listCounts = pgTable(
  'list_counts',
  {
    storeId: scopeColumn('store'),
    categoryId: uuid().notNull(),
    choiceId: uuid().notNull(),
    listed: integer().notNull(),
    published: integer().notNull(),
    onSale: integer().notNull(),
    /** Those on sale whose entry says that they are. */
    inStock: integer().notNull(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.categoryId, t.choiceId] })],
);

/** What the entries have yet to take in. Triggers only ever add rows, so no writer waits for another. */
export const listChanges = pgTable(
  'list_changes',
  {
    catalogId: scopeColumn('catalog'),
    /** Null for every store of the catalogue. */
    onlyStore: uuid(),
    /** Null for all products. */
    productIds: uuid().array(),
    /** Nothing changed but the units sold. */
    isOfSales: boolean().notNull().default(false),
  },
  (t) => [scopePolicy('catalog', t), index().on(t.catalogId, t.isOfSales)],
);
