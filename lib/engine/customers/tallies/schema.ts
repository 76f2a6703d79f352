import { index, integer, pgTable } from 'drizzle-orm/pg-core';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** The changes add up to the number of a pool's customers. Triggers only ever add rows, so no writer waits for another. */
export const customerTallies = pgTable(
  'customer_tallies',
  { poolId: scopeColumn('pool'), change: integer().notNull() },
  (t) => [scopePolicy('pool', t), index().on(t.poolId)],
);
