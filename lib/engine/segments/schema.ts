import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const segments = pgTable(
  'segments',
  { storeId: scopeColumn('store'), id: idColumn(), name: text().notNull() },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.id] })],
);
