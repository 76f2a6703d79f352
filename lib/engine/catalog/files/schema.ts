import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { products, variants } from '@/lib/engine/catalog/schema';
import { createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** Why a searchable file has no text, or only some of it. */
export const textNotices = ['reading', 'unreadable', 'empty', 'shortened'] as const;

/** A file that whoever buys the product can download. */
export const productFiles = pgTable(
  'product_files',
  {
    catalogId: scopeColumn('catalog'),
    id: idColumn(),
    productId: uuid().notNull(),
    /** Null when it comes with every variant. */
    variantId: uuid(),
    /** What the buyer's copy is called. */
    name: text().notNull(),
    /** Names the content in storage, which copies of the row share. It is never shown. */
    contentKey: text().notNull(),
    mediaType: text().notNull(),
    bytes: bigint({ mode: 'number' }).notNull(),
    isInline: boolean().notNull().default(false),
    /** From payment. Null for no limit, as is `maxDownloads`. */
    days: integer(),
    maxDownloads: integer(),
    isSearchable: boolean().notNull().default(false),
    /** What was read from a searchable .txt or .pdf, up to 200,000 characters. Empty for any other file. */
    text: text().notNull().default(''),
    textNotice: text({ enum: textNotices }),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    index().on(t.catalogId, t.productId),
    index().on(t.catalogId, t.variantId),
    foreignKey({
      name: 'product_files_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'product_files_variant',
      columns: [t.catalogId, t.variantId],
      foreignColumns: [variants.catalogId, variants.id],
    }).onDelete('cascade'),
    check('product_files_limits', sql`bytes > 0 and days > 0 and max_downloads > 0`),
    check('product_files_text', sql`is_searchable or text = ''`),
  ],
);
