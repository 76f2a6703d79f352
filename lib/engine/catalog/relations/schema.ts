import { sql } from 'drizzle-orm';
import { check, foreignKey, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { listings } from '@/lib/engine/catalog/schema';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** A product that is related in several ways shows under the first of them. */
export const relationKinds = ['members', 'dependents', 'accessories', 'upSells', 'crossSells'] as const;
export type RelationKind = (typeof relationKinds)[number];

export const MOST_MEMBERS = 50;

/**
 * What a store offers with a product. Under `dependents`, the related one is sold only with a product that names it.
 * `members` make the product a group, whose page sells each of them.
 */
export const productRelations = pgTable(
  'product_relations',
  {
    storeId: scopeColumn('store'),
    productId: uuid().notNull(),
    kind: text({ enum: relationKinds }).notNull(),
    relatedId: uuid().notNull(),
    position: integer().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.productId, t.kind, t.relatedId] }),
    index().on(t.storeId, t.relatedId, t.kind),
    foreignKey({
      name: 'product_relations_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'product_relations_related',
      columns: [t.storeId, t.relatedId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    check('product_relations_another', sql`product_id <> related_id`),
  ],
);
