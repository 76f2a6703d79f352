import { sql } from 'drizzle-orm';
import { check, foreignKey, index, integer, pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { registryItems } from '@/lib/engine/cart/registries/schema';
import { ofAnOrder, orderLines } from '@/lib/engine/orders/schema';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** The units of an order's line that were bought for a registry's item, and how many of them count by now. */
export const registryOrderLines = pgTable(
  'registry_order_lines',
  {
    storeId: scopeColumn('store'),
    orderId: uuid().notNull(),
    lineId: uuid().notNull(),
    itemId: uuid().notNull(),
    quantity: integer().notNull(),
    /** Paid for, and neither returned nor refunded. */
    received: integer().notNull().default(0),
    /** Ordered, and waiting for payment. */
    unpaid: integer().notNull().default(0),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.orderId, t.lineId, t.itemId] }),
    index().on(t.storeId, t.itemId),
    ofAnOrder('registry_order_lines', t),
    foreignKey({
      name: 'registry_order_lines_line',
      columns: [t.storeId, t.lineId],
      foreignColumns: [orderLines.storeId, orderLines.id],
    }),
    foreignKey({
      name: 'registry_order_lines_item',
      columns: [t.storeId, t.itemId],
      foreignColumns: [registryItems.storeId, registryItems.id],
    }).onDelete('cascade'),
    check('registry_order_lines_within_quantity', sql`least(received, unpaid) >= 0 and received + unpaid <= quantity`),
  ],
);
