import { sql } from 'drizzle-orm';
import { bigint, check, index, integer, jsonb, numeric, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { taxClasses } from '@/lib/engine/catalog/schema';
import { idColumn } from '@/lib/platform/db/columns';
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

/** One table for all the stores of a pool. */
export const taxRates = pgTable(
  'tax_rates',
  {
    poolId: scopeColumn('pool'),
    id: idColumn(),
    taxClass: text({ enum: taxClasses }).notNull(),
    country: text().notNull(),
    region: text(),
    /** A percentage, with up to four places. */
    rate: numeric().notNull(),
    priority: integer().notNull().default(1),
    name: text().notNull().default(''),
    /** The order of entry, which settles a tie when tax is shared out among rates. */
    sequence: bigint({ mode: 'number' }).generatedByDefaultAsIdentity(),
  },
  (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    index().on(t.poolId, t.country),
    check('tax_rates_sign', sql`rate >= 0`),
  ],
);
