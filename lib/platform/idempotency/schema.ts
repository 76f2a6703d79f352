import { boolean, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

const recordColumns = () => ({
  /** Of the caller and their key together. */
  keyHash: text().notNull(),
  /** Of the operation and its input. */
  requestHash: text().notNull(),
  /** The try that holds the key. Any other finds its writes refused. */
  attempt: uuid().notNull(),
  /** Pushed on while the try lives. */
  heldUntil: instantColumn().notNull(),
  /** Whether a `step` has committed, after which the request must not run again. */
  hasWritten: boolean().notNull().default(false),
  /** Sealed. Null until there is one. */
  answer: text(),
  expiresAt: instantColumn().notNull(),
});

export const idempotentRequests = pgTable(
  'idempotent_requests',
  { storeId: scopeColumn('store'), ...recordColumns() },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.keyHash] }), index().on(t.expiresAt)],
);

export const mallIdempotentRequests = pgTable('mall_idempotent_requests', recordColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.keyHash] }),
]);
