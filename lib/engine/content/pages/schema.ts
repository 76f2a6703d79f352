import { sql } from 'drizzle-orm';
import { boolean, pgTable, primaryKey, text, unique, uniqueIndex } from 'drizzle-orm/pg-core';
import { idColumn, instantColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const pages = pgTable(
  'pages',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    slug: text().notNull(),
    title: localizedColumn(),
    /** HTML that has been through `cleanRichText`. */
    body: localizedColumn(),
    published: boolean().notNull().default(false),
    /** It has no body of its own, and shows the terms that checkout asks for. */
    isTerms: boolean().notNull().default(false),
    updatedAt: instantColumn().notNull().defaultNow(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('pages_slug').on(t.storeId, t.slug),
    uniqueIndex('pages_one_for_terms').on(t.storeId).where(sql`is_terms`),
  ],
);
