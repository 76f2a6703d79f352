import { foreignKey, index, integer, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { categories, products } from '@/lib/engine/catalog/schema';
import { idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const tags = pgTable(
  'tags',
  { catalogId: scopeColumn('catalog'), id: idColumn(), slug: text().notNull(), name: localizedColumn() },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    unique('tags_slug').on(t.catalogId, t.slug),
  ],
);

export const tagGroups = pgTable(
  'tag_groups',
  {
    catalogId: scopeColumn('catalog'),
    id: idColumn(),
    slug: text().notNull(),
    name: localizedColumn(),
    position: integer().notNull().default(0),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    unique('tag_groups_slug').on(t.catalogId, t.slug),
  ],
);

// The two link tables have an id, by which a link merges with its like when a store joins a catalogue.

export const tagGroupMembers = pgTable(
  'tag_group_members',
  {
    catalogId: scopeColumn('catalog'),
    id: idColumn(),
    groupId: uuid().notNull(),
    tagId: uuid().notNull(),
    position: integer().notNull(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.groupId, t.tagId] }),
    index().on(t.catalogId, t.tagId),
    foreignKey({
      name: 'tag_group_members_group',
      columns: [t.catalogId, t.groupId],
      foreignColumns: [tagGroups.catalogId, tagGroups.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'tag_group_members_tag',
      columns: [t.catalogId, t.tagId],
      foreignColumns: [tags.catalogId, tags.id],
    }).onDelete('cascade'),
  ],
);

export const productTags = pgTable(
  'product_tags',
  { catalogId: scopeColumn('catalog'), id: idColumn(), productId: uuid().notNull(), tagId: uuid().notNull() },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.productId, t.tagId] }),
    index().on(t.catalogId, t.tagId, t.productId),
    // First, so that copying takes the row for a part of its product.
    foreignKey({
      name: 'product_tags_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'product_tags_tag',
      columns: [t.catalogId, t.tagId],
      foreignColumns: [tags.catalogId, tags.id],
    }).onDelete('cascade'),
  ],
);

/** The groups that a category offers as filters. One without any goes by the category above it. */
export const categoryTagGroups = pgTable(
  'category_tag_groups',
  {
    storeId: scopeColumn('store'),
    catalogId: scopeColumn('catalog'),
    categoryId: uuid().notNull(),
    groupId: uuid().notNull(),
    position: integer().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.categoryId, t.groupId] }),
    index().on(t.catalogId, t.groupId),
    foreignKey({
      name: 'category_tag_groups_category',
      columns: [t.storeId, t.categoryId],
      foreignColumns: [categories.storeId, categories.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'category_tag_groups_group',
      columns: [t.catalogId, t.groupId],
      foreignColumns: [tagGroups.catalogId, tagGroups.id],
    }).onDelete('cascade'),
  ],
);
