import { sql } from 'drizzle-orm';
import { boolean, check, foreignKey, index, integer, pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { listings } from '@/lib/engine/catalog/schema';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** The units in this store's confirmed orders that are not cancelled. A job keeps it, so it trails the orders. */
export const productSales = pgTable(
  'product_sales',
  {
    storeId: scopeColumn('store'),
    productId: uuid().notNull(),
    units: integer().notNull(),
    /** False until the store's cached pages have been dropped for this figure. */
    isShown: boolean().notNull().default(false),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.productId] }),
    index().on(t.storeId).where(sql`not is_shown`),
    foreignKey({
      name: 'product_sales_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    check('product_sales_sign', sql`units >= 0`),
  ],
);

/** How many of those orders hold both products. Each pair is kept in both directions. */
export const productPairs = pgTable(
  'product_pairs',
  {
    storeId: scopeColumn('store'),
    productId: uuid().notNull(),
    otherId: uuid().notNull(),
    orders: integer().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.productId, t.otherId] }),
    index().on(t.storeId, t.otherId),
    foreignKey({
      name: 'product_pairs_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'product_pairs_other',
      columns: [t.storeId, t.otherId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    check('product_pairs_sign', sql`orders >= 0`),
  ],
);
