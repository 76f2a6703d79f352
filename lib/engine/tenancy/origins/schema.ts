import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const allowedOrigins = pgTable(
  'allowed_origins',
  { storeId: scopeColumn('store'), origin: text().notNull() },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.origin] })],
);
