import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { auditLevelsColumn } from '@/lib/platform/audit/levels';
import { createdAtColumn, idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import { storeStatuses } from '@/lib/platform/operations/define';
import type { FieldRules } from '@/lib/platform/operations/store-fields';
import type { Theme } from './theme';

/** Two stores share customers or products by naming the same pool or catalogue. */
export const stores = pgTable(
  'stores',
  {
    id: idColumn().primaryKey(),
    slug: text().notNull().unique(),
    /** Copies of its settings, so that the mall can list a store whose own database is down. */
    name: text().notNull(),
    currency: text().notNull(),
    status: text({ enum: storeStatuses }).notNull().default('active'),
    poolId: uuid().notNull(),
    catalogId: uuid().notNull(),
    database: text(),
    /** Offered as a starting point for new stores. */
    isTemplate: boolean().notNull().default(false),
    onMallHostname: boolean().notNull().default(false),
    createdAt: createdAtColumn(),
  },
  (t) => [
    mallPolicy(),
    index().on(t.poolId),
    index().on(t.catalogId),
    uniqueIndex('stores_one_on_mall_hostname').on(t.onMallHostname).where(sql`on_mall_hostname`),
  ],
);

/** Those that a store has besides its subdomain, which is canonical unless one of these is. */
export const hostnames = pgTable(
  'hostnames',
  {
    /** In ASCII, as DNS has it. */
    hostname: text().primaryKey(),
    storeId: uuid()
      .notNull()
      .references(() => stores.id),
    isCanonical: boolean().notNull().default(false),
  },
  (t) => [
    mallPolicy(),
    index().on(t.storeId),
    uniqueIndex('hostnames_one_canonical').on(t.storeId).where(sql`is_canonical`),
  ],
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
    furtherLanguages: jsonb().$type<string[]>().notNull().default([]),
    exchangeRates: jsonb().$type<Record<string, string>>().notNull().default({}),
    pricesIncludeTax: boolean().notNull(),
    keepsGrossPrices: boolean().notNull().default(false),
    /** The seller, as documents name them. */
    legalName: text().notNull().default(''),
    street: text().notNull().default(''),
    city: text().notNull().default(''),
    postcode: text().notNull().default(''),
    taxNumber: text().notNull().default(''),
    documentHeader: localizedColumn(),
    documentFooter: localizedColumn(),
    orderNumberFormat: text().notNull().default('{number}'),
    invoiceNumberFormat: text().notNull().default('INV-{number:5}'),
    creditNoteNumberFormat: text().notNull().default('CN-{number:5}'),
    countries: jsonb().$type<string[]>(),
    closedRegions: jsonb().$type<string[]>().notNull().default([]),
    guestCheckout: boolean().notNull().default(true),
    requiresTerms: boolean().notNull().default(false),
    terms: localizedColumn(),
    holdMinutes: integer().notNull().default(45),
    returnDays: integer().notNull().default(30),
    defaultSort: text().notNull().default('newest'),
    showsSoldOut: boolean().notNull().default(true),
    allowsBackOrders: boolean().notNull().default(false),
    reorderLevel: integer(),
    showsCouponField: boolean().notNull().default(true),
    offersWishLists: boolean().notNull().default(true),
    offersRegistries: boolean().notNull().default(true),
    offersNewsletter: boolean().notNull().default(true),
    usesCustomerTags: boolean().notNull().default(true),
    recordsBrowsing: boolean().notNull().default(false),
    asksBirthDate: boolean().notNull().default(false),
    asksGender: boolean().notNull().default(false),
    fieldRules: jsonb().$type<FieldRules>().notNull().default({}),
    /** Who hears of new orders, returns and low stock. */
    alertEmails: jsonb().$type<string[]>().notNull().default([]),
    audit: auditLevelsColumn(),
    contactEmail: text(),
    headline: localizedColumn(),
    tagline: localizedColumn(),
    bannerImage: text(),
    /** Only the tokens that differ from the default theme. */
    theme: jsonb().$type<Partial<Theme>>().notNull().default({}),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] })],
);
