import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { ofAnOrder, orderLines } from '@/lib/engine/orders/schema';
import { amountColumn, createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const returnStatuses = ['requested', 'approved', 'declined', 'received'] as const;
export const openReturnStatuses = ['requested', 'approved'] as const;

export const returns = pgTable(
  'returns',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    orderId: uuid().notNull(),
    rma: text().notNull(),
    status: text({ enum: returnStatuses }).notNull(),
    reason: text().notNull(),
    restocked: boolean().notNull().default(false),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('returns_rma').on(t.storeId, t.rma),
    index().on(t.storeId, t.orderId),
    ofAnOrder('returns', t),
  ],
);

export const returnLines = pgTable(
  'return_lines',
  {
    storeId: scopeColumn('store'),
    returnId: uuid().notNull(),
    lineId: uuid().notNull(),
    quantity: integer().notNull(),
    refund: amountColumn().notNull(),
    tax: amountColumn().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.returnId, t.lineId] }),
    foreignKey({
      name: 'return_lines_return',
      columns: [t.storeId, t.returnId],
      foreignColumns: [returns.storeId, returns.id],
    }),
    foreignKey({
      name: 'return_lines_line',
      columns: [t.storeId, t.lineId],
      foreignColumns: [orderLines.storeId, orderLines.id],
    }),
    check('return_lines_signs', sql`quantity > 0 and least(refund, tax) >= 0`),
  ],
);
