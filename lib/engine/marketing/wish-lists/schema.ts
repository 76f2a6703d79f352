import { foreignKey, index, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { ofAListedVariant } from '@/lib/engine/catalog/listed-variant';
import { customers } from '@/lib/engine/customers/schema';
import { createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const wishLists = pgTable(
  'wish_lists',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    customerId: uuid().notNull(),
    name: text().notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.poolId, t.customerId),
    foreignKey({
      name: 'wish_lists_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
  ],
);

export const wishListItems = pgTable(
  'wish_list_items',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    wishListId: uuid().notNull(),
    productId: uuid().notNull(),
    variantId: uuid().notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('wish_list_items_once').on(t.storeId, t.wishListId, t.variantId),
    index().on(t.storeId, t.productId),
    index().on(t.storeId, t.variantId),
    foreignKey({
      name: 'wish_list_items_list',
      columns: [t.storeId, t.wishListId],
      foreignColumns: [wishLists.storeId, wishLists.id],
    }).onDelete('cascade'),
    ...ofAListedVariant('wish_list_items', t),
  ],
);
