import { jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { taxClasses } from '@/lib/engine/catalog/schema';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** A module as one store has set it up. A store can offer one module several times, under different codes. */
export const methods = pgTable(
  'methods',
  {
    storeId: scopeColumn('store'),
    kind: text({ enum: ['shipping', 'payment'] }).notNull(),
    code: text().notNull(),
    module: text().notNull(),
    /** Null is untaxed. */
    taxClass: text({ enum: taxClasses }),
    settings: jsonb().$type<Record<string, unknown>>().notNull().default({}),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.kind, t.code] })],
);
