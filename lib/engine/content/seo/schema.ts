import { foreignKey, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { categories, listings, manufacturers } from '@/lib/engine/catalog/schema';
import { localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** Without a row, or where one is blank, the default holds. */
export const seoTemplates = pgTable(
  'seo_templates',
  {
    storeId: scopeColumn('store'),
    homeTitle: localizedColumn(),
    homeDescription: localizedColumn(),
    homeKeywords: localizedColumn(),
    productTitle: localizedColumn(),
    productDescription: localizedColumn(),
    productKeywords: localizedColumn(),
    categoryTitle: localizedColumn(),
    categoryDescription: localizedColumn(),
    categoryKeywords: localizedColumn(),
    manufacturerTitle: localizedColumn(),
    manufacturerDescription: localizedColumn(),
    manufacturerKeywords: localizedColumn(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] })],
);

export const analyticsSettings = pgTable(
  'analytics_settings',
  { storeId: scopeColumn('store'), measurementId: text().notNull().default(''), script: text().notNull().default('') },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] })],
);

/** Each is also the first segment of its pages' addresses. */
export const sluggedKinds = ['products', 'categories', 'manufacturers', 'pages'] as const;

/** Triggers write these, so no way of renaming can forget to. They hold slugs, and so outlive a change of sharing. */
export const formerSlugs = pgTable(
  'former_slugs',
  {
    storeId: scopeColumn('store'),
    kind: text({ enum: sluggedKinds }).notNull(),
    former: text().notNull(),
    present: text().notNull(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.kind, t.former] })],
);

export const oldIdKinds = ['products', 'categories', 'manufacturers'] as const;
export type OldIdKind = (typeof oldIdKinds)[number];

/** What the ids of the shop that a store was imported from have become. A row names one thing, of its `kind`. */
export const oldIds = pgTable(
  'old_ids',
  {
    storeId: scopeColumn('store'),
    catalogId: scopeColumn('catalog'),
    kind: text({ enum: oldIdKinds }).notNull(),
    oldId: text().notNull(),
    /** That shop's name, or blank. Another shop's ids mean other things. */
    shop: text().notNull(),
    productId: uuid(),
    categoryId: uuid(),
    manufacturerId: uuid(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.kind, t.oldId] }),
    index().on(t.storeId, t.productId),
    index().on(t.storeId, t.categoryId),
    index().on(t.catalogId, t.manufacturerId),
    foreignKey({
      name: 'old_ids_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'old_ids_category',
      columns: [t.storeId, t.categoryId],
      foreignColumns: [categories.storeId, categories.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'old_ids_manufacturer',
      columns: [t.catalogId, t.manufacturerId],
      foreignColumns: [manufacturers.catalogId, manufacturers.id],
    }).onDelete('cascade'),
  ],
);
