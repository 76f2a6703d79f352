import { boolean, jsonb, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import type { Theme } from './theme';

export const storeStatuses = ['active', 'maintenance', 'disabled', 'deleted'] as const;

/** Two stores share customers or products by naming the same pool or catalogue. */
export const stores = pgTable(
  'stores',
  {
    id: idColumn().primaryKey(),
    slug: text().notNull().unique(),
    status: text({ enum: storeStatuses }).notNull().default('active'),
    poolId: uuid().notNull(),
    catalogId: uuid().notNull(),
    createdAt: createdAtColumn(),
  },
  () => [mallPolicy()],
);

export const storeSettings = pgTable(
  'store_settings',
  {
    storeId: scopeColumn('store'),
    name: text().notNull(),
    currency: text().notNull(),
    country: text().notNull(),
    region: text(),
    timeZone: text().notNull(),
    language: text().notNull(),
    pricesIncludeTax: boolean().notNull(),
    keepsGrossPrices: boolean().notNull().default(false),
    contactEmail: text(),
    headline: localizedColumn(),
    tagline: localizedColumn(),
    bannerImage: text(),
    /** Only the tokens that differ from the default theme. */
    theme: jsonb().$type<Partial<Theme>>().notNull().default({}),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] })],
);
