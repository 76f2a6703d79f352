import { foreignKey, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { listings, products } from '@/lib/engine/catalog/schema';
import { instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** Who last edited a product in this store. */
export const listingEdits = pgTable(
  'listing_edits',
  { storeId: scopeColumn('store'), productId: uuid().notNull(), staff: text(), editedAt: instantColumn().notNull() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.productId] }),
    foreignKey({
      name: 'listing_edits_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
  ],
);

/** What siblings learn of the last edit: the store's name, and nothing of its staff. */
export const productEdits = pgTable(
  'product_edits',
  {
    catalogId: scopeColumn('catalog'),
    productId: uuid().notNull(),
    storeName: text().notNull(),
    editedAt: instantColumn().notNull(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.productId] }),
    foreignKey({
      name: 'product_edits_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
  ],
);
