import { sql } from 'drizzle-orm';
import {
  bigint,
  check,
  foreignKey,
  index,
  integer,
  jsonb,
  numeric,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const areaColumns = () => ({
  name: text().notNull(),
  countries: jsonb().$type<string[]>().notNull(),
  regions: jsonb().$type<string[]>().notNull(),
  postcodes: jsonb().$type<string[]>().notNull(),
});

/** Those besides the three that every pool has. Products and methods name a class by its code. */
export const taxClasses = pgTable(
  'tax_classes',
  { poolId: scopeColumn('pool'), id: idColumn(), code: text().notNull(), name: text().notNull() },
  (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    unique('tax_classes_code').on(t.poolId, t.code),
  ],
);

export const taxAreas = pgTable('tax_areas', { poolId: scopeColumn('pool'), id: idColumn(), ...areaColumns() }, (t) => [
  scopePolicy('pool', t),
  primaryKey({ columns: [t.poolId, t.id] }),
]);

/** One table for all the stores of a pool. A rate is for an area, or else for one country or region. */
export const taxRates = pgTable(
  'tax_rates',
  {
    poolId: scopeColumn('pool'),
    id: idColumn(),
    taxClass: text().notNull(),
    areaId: uuid(),
    country: text(),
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
    foreignKey({
      name: 'tax_rates_area',
      columns: [t.poolId, t.areaId],
      foreignColumns: [taxAreas.poolId, taxAreas.id],
    }),
    check('tax_rates_sign', sql`rate >= 0`),
    check('tax_rates_one_place', sql`(area_id is null) <> (country is null)`),
  ],
);
