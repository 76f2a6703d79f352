import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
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
