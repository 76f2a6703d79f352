import { pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/**
 * That an archive's row was taken for one that was here, by its slug, say. The next archive then finds it under any
 * slug. No foreign key: the row may be of any table, and may have gone.
 */
export const archiveMatches = pgTable(
  'archive_matches',
  { storeId: scopeColumn('store'), originalId: uuid().notNull(), localId: uuid().notNull() },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.originalId] })],
);
