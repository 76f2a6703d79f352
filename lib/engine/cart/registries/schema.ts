import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  date,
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
import { cartLines } from '@/lib/engine/cart/schema';
import { ofAListedVariant } from '@/lib/engine/catalog/listed-variant';
import type { FilledAddress } from '@/lib/engine/customers/address';
import { customers } from '@/lib/engine/customers/schema';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const occasions = ['wedding', 'baby', 'birthday', 'housewarming', 'anniversary', 'graduation', 'other'] as const;
/** In the order in which items are shown. */
export const priorities = ['high', 'normal', 'low'] as const;

export const registries = pgTable(
  'registries',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    /** What opens it to guests. The owner can renew it, and staff never see it. */
    key: uuid().notNull().defaultRandom(),
    keyIssuedAt: instantColumn().notNull(),
    customerId: uuid().notNull(),
    title: text().notNull(),
    /** Whom it is for, as guests would search for them. */
    names: text().notNull(),
    occasion: text({ enum: occasions }).notNull(),
    eventDate: date(),
    message: text().notNull(),
    address: jsonb().$type<FilledAddress>().notNull(),
    isPublic: boolean().notNull(),
    /** By staff. Only its owner still sees it. */
    isHidden: boolean().notNull().default(false),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('registries_key').on(t.storeId, t.key),
    index().on(t.poolId, t.customerId),
    foreignKey({
      name: 'registries_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
  ],
);

export const registryItems = pgTable(
  'registry_items',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    registryId: uuid().notNull(),
    productId: uuid().notNull(),
    variantId: uuid().notNull(),
    wanted: integer().notNull(),
    priority: text({ enum: priorities }).notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('registry_items_once').on(t.storeId, t.registryId, t.variantId),
    index().on(t.storeId, t.productId),
    index().on(t.storeId, t.variantId),
    foreignKey({
      name: 'registry_items_registry',
      columns: [t.storeId, t.registryId],
      foreignColumns: [registries.storeId, registries.id],
    }).onDelete('cascade'),
    ...ofAListedVariant('registry_items', t),
    check('registry_items_wanted', sql`wanted > 0`),
  ],
);

/** How many units of a cart's line are for an item. The rest of the line is the shopper's own. */
export const registryCartLines = pgTable(
  'registry_cart_lines',
  {
    storeId: scopeColumn('store'),
    lineId: uuid().notNull(),
    itemId: uuid().notNull(),
    quantity: integer().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.lineId, t.itemId] }),
    index().on(t.storeId, t.itemId),
    foreignKey({
      name: 'registry_cart_lines_line',
      columns: [t.storeId, t.lineId],
      foreignColumns: [cartLines.storeId, cartLines.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'registry_cart_lines_item',
      columns: [t.storeId, t.itemId],
      foreignColumns: [registryItems.storeId, registryItems.id],
    }).onDelete('cascade'),
    check('registry_cart_lines_quantity', sql`quantity > 0`),
  ],
);
