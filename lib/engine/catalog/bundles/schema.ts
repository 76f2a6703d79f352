import { sql } from 'drizzle-orm';
import { check, foreignKey, index, integer, pgTable, primaryKey, uuid } from 'drizzle-orm/pg-core';
import { products, variants } from '@/lib/engine/catalog/schema';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** A bundle is a variant that is made of other variants, so a product can offer a set in several colours or sizes. */
export const bundleParts = pgTable(
  'bundle_parts',
  {
    catalogId: scopeColumn('catalog'),
    /** The bundle's. Deleting it removes these rows before its variants, one of which may be a part of another. */
    productId: uuid().notNull(),
    bundleId: uuid().notNull(),
    partId: uuid().notNull(),
    quantity: integer().notNull(),
    position: integer().notNull(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.bundleId, t.partId] }),
    index().on(t.catalogId, t.productId),
    index().on(t.catalogId, t.partId),
    foreignKey({
      name: 'bundle_parts_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'bundle_parts_bundle',
      columns: [t.catalogId, t.bundleId],
      foreignColumns: [variants.catalogId, variants.id],
    }).onDelete('cascade'),
    // No cascade: a part cannot be deleted while a bundle has it.
    foreignKey({
      name: 'bundle_parts_part',
      columns: [t.catalogId, t.partId],
      foreignColumns: [variants.catalogId, variants.id],
    }),
    check('bundle_parts_sound', sql`quantity > 0 and part_id <> bundle_id`),
  ],
);
