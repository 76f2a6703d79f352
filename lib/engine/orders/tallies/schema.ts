import { boolean, index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** The changes add up to the number of such orders. Triggers only ever add rows, so no checkout waits for another. */
export const orderTallies = pgTable(
  'order_tallies',
  {
    storeId: scopeColumn('store'),
    status: text().notNull(),
    paymentStatus: text().notNull(),
    needsAttention: boolean().notNull(),
    needsShipping: boolean().notNull(),
    needsRefund: boolean().notNull(),
    change: integer().notNull(),
  },
  (t) => [scopePolicy('store', t), index().on(t.storeId)],
);
