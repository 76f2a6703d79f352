import { boolean, index, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import { rights } from '@/lib/platform/operations/access';

export interface AuditDetail {
  input: unknown;
  before?: unknown;
  after?: unknown;
}

/** A sign-in has no level: it is always recorded. */
export const auditKinds = [...rights, 'signIn'] as const;

const recordColumns = () => ({
  id: idColumn(),
  /** An email, since the record outlives the account. */
  staff: text().notNull(),
  /** The email of the customer for whom they were shopping. */
  onBehalfOf: text(),
  /** A store's own period does not reach such a record. */
  isBySuperUser: boolean().notNull().default(false),
  address: text(),
  operation: text().notNull(),
  kind: text({ enum: auditKinds }).notNull(),
  subject: text().notNull(),
  /** Why a sign-in was refused. Nothing else that is refused leaves a record. */
  refusal: text(),
  detail: jsonb().$type<AuditDetail>(),
  createdAt: createdAtColumn(),
});

/** Requests may add to this table and read it, and no more: see `grantScopedTables`. */
export const auditRecords = pgTable('audit_records', { storeId: scopeColumn('store'), ...recordColumns() }, (t) => [
  scopePolicy('store', t),
  primaryKey({ columns: [t.storeId, t.id] }),
  index().on(t.storeId, t.createdAt),
]);

export const mallAuditRecords = pgTable('mall_audit_records', recordColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.id] }),
  index().on(t.createdAt),
]);
