import { boolean, index, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const contactMessages = pgTable(
  'contact_messages',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    name: text().notNull(),
    /** As it was typed. Nobody has shown that it is theirs. */
    email: text().notNull(),
    message: text().notNull(),
    done: boolean().notNull().default(false),
    createdAt: createdAtColumn(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.id] }), index().on(t.storeId, t.createdAt)],
);
