import { sql } from 'drizzle-orm';
import { check, foreignKey, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { categories, listings } from '@/lib/engine/catalog/schema';
import { banners } from '@/lib/engine/content/banners/schema';
import { homeSections } from '@/lib/engine/content/home/schema';
import { pages } from '@/lib/engine/content/pages/schema';
import { idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import { linkKinds, menuNames } from './kinds';

/** A menu's entry, or the button of a home section or a banner. It holds its target's id, so it follows a renamed slug. */
export const links = pgTable(
  'links',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    menu: text({ enum: menuNames }),
    sectionId: uuid(),
    bannerId: uuid(),
    /** An entry shares its position with those inside it. No parent is named, so they outlive a deleted one. */
    position: integer().notNull().default(0),
    /** From 1, for an entry inside another. */
    innerPosition: integer().notNull().default(0),
    /** Blank for the target's own name. */
    label: localizedColumn(),
    kind: text({ enum: linkKinds }).notNull(),
    /** A built-in page's name, or a web address. */
    address: text(),
    categoryId: uuid(),
    pageId: uuid(),
    productId: uuid(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.storeId, t.productId),
    check('links_one_place', sql`num_nonnulls(menu, section_id, banner_id) = 1`),
    foreignKey({
      name: 'links_banner',
      columns: [t.storeId, t.bannerId],
      foreignColumns: [banners.storeId, banners.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'links_section',
      columns: [t.storeId, t.sectionId],
      foreignColumns: [homeSections.storeId, homeSections.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'links_category',
      columns: [t.storeId, t.categoryId],
      foreignColumns: [categories.storeId, categories.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'links_page',
      columns: [t.storeId, t.pageId],
      foreignColumns: [pages.storeId, pages.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'links_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
  ],
);
