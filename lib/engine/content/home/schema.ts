import { boolean, foreignKey, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { listings } from '@/lib/engine/catalog/schema';
import { idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import { sectionKinds, USUAL_COUNT } from './kinds';

export const homeSections = pgTable(
  'home_sections',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    position: integer().notNull(),
    kind: text({ enum: sectionKinds }).notNull(),
    visible: boolean().notNull().default(true),
    title: localizedColumn(),
    /** Plain text. */
    body: localizedColumn(),
    image: text(),
    /** The most that a list shows. */
    count: integer().notNull().default(USUAL_COUNT),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.id] })],
);

export const homeSectionProducts = pgTable(
  'home_section_products',
  {
    storeId: scopeColumn('store'),
    sectionId: uuid().notNull(),
    productId: uuid().notNull(),
    position: integer().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.sectionId, t.productId] }),
    index().on(t.storeId, t.productId),
    foreignKey({
      name: 'home_section_products_section',
      columns: [t.storeId, t.sectionId],
      foreignColumns: [homeSections.storeId, homeSections.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'home_section_products_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
  ],
);
