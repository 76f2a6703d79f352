import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { customValuesColumn } from '@/lib/engine/fields/schema';
import { amountColumn, createdAtColumn, idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { AwaitedFile } from './files/awaited-file';

/** Shipping is charged for it; it ships free; or there is nothing to ship. */
export const shippingKinds = ['charged', 'free', 'none'] as const;

export const manualStockReasons = ['delivery', 'damage', 'correction'] as const;
export const stockReasons = [
  'opening',
  'count',
  'import',
  'sale',
  'back-order',
  'cancellation',
  'return',
  ...manualStockReasons,
] as const;

const localizedListColumn = () => jsonb().$type<Localized[]>().notNull().default([]);

export const manufacturers = pgTable(
  'manufacturers',
  {
    catalogId: scopeColumn('catalog'),
    id: idColumn(),
    slug: text().notNull(),
    name: text().notNull(),
    /** Plain text. */
    description: localizedColumn(),
    logo: text(),
    website: text(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    unique('manufacturers_name').on(t.catalogId, t.name),
    unique('manufacturers_slug').on(t.catalogId, t.slug),
  ],
);

export const products = pgTable(
  'products',
  {
    catalogId: scopeColumn('catalog'),
    id: idColumn(),
    slug: text().notNull(),
    name: localizedColumn(),
    /** HTML that has been through `cleanRichText`. */
    description: localizedColumn(),
    model: text(),
    manufacturerId: uuid(),
    /** By code, because tax rates belong to a pool and a shared row never points into another scope. */
    taxClass: text().notNull().default('standard'),
    shipping: text({ enum: shippingKinds }).notNull().default('charged'),
    /** Such as Size and Colour. Each variant has its values in the same order. */
    optionNames: localizedListColumn(),
    /** Where it is bought, if not here. No cart takes such a product. */
    externalUrl: text(),
    buttonText: localizedColumn(),
    customFields: customValuesColumn(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    unique('products_slug').on(t.catalogId, t.slug),
    index().on(t.catalogId, t.manufacturerId),
    foreignKey({
      name: 'products_manufacturer',
      columns: [t.catalogId, t.manufacturerId],
      foreignColumns: [manufacturers.catalogId, manufacturers.id],
    }),
    check('products_external_url', sql`external_url ~* '^https?://'`),
  ],
);

export const variants = pgTable(
  'variants',
  {
    catalogId: scopeColumn('catalog'),
    id: idColumn(),
    productId: uuid().notNull(),
    position: integer().notNull(),
    sku: text(),
    barcode: text(),
    optionValues: localizedListColumn(),
    /** What a new listing starts from. A store sells at its own price, in `listing_prices`. */
    basePrice: amountColumn(),
    baseListPrice: amountColumn(),
    baseCurrency: text().notNull(),
    /** Null when stock is not tracked, and below zero while units are on back-order. */
    stock: integer(),
    /** It has rows in `bundle_parts`. Kept here so that reading any other variant need not look. */
    isBundle: boolean().notNull().default(false),
    /** Null for the store's default. */
    reorderLevel: integer(),
    weightGrams: integer(),
    /** Null once it has all the files that an import named. Until then it is not sold. */
    awaitedFiles: jsonb().$type<AwaitedFile[]>(),
    /** One of the product's pictures, by its key or its source address, so that reordering them changes nothing. */
    image: text(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    index().on(t.catalogId, t.productId),
    index().on(t.catalogId, t.sku),
    foreignKey({
      name: 'variants_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
    check('variants_bundle_without_stock', sql`not is_bundle or stock is null`),
    check('variants_signs', sql`base_price >= 0 and base_list_price >= 0 and weight_grams >= 0`),
  ],
);

/** A variant's changes add up to its stock. */
export const stockMovements = pgTable(
  'stock_movements',
  {
    catalogId: scopeColumn('catalog'),
    variantId: uuid().notNull(),
    sequence: bigint({ mode: 'number' }).generatedByDefaultAsIdentity(),
    change: integer().notNull(),
    balance: integer().notNull(),
    reason: text({ enum: stockReasons }).notNull(),
    /** No foreign key: only the store that caused the movement has that row. */
    cause: uuid(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.variantId, t.sequence] }),
    foreignKey({
      name: 'stock_movements_variant',
      columns: [t.catalogId, t.variantId],
      foreignColumns: [variants.catalogId, variants.id],
    }).onDelete('cascade'),
    check('stock_movements_never_oversold', sql`balance >= 0 or reason <> 'sale'`),
  ],
);

/** What a store knows of its own movements, and its siblings do not. */
export const stockCauses = pgTable(
  'stock_causes',
  { storeId: scopeColumn('store'), id: idColumn(), orderId: uuid(), staff: text(), note: text().notNull().default('') },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.id] })],
);

export const productImages = pgTable(
  'product_images',
  {
    catalogId: scopeColumn('catalog'),
    productId: uuid().notNull(),
    position: integer().notNull(),
    /** Null while the picture is known only by the address or the file name that an import gave. */
    key: text(),
    sourceUrl: text(),
    /** Why it could not be fetched or unzipped. */
    failure: text(),
    alt: localizedColumn(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.productId, t.position] }),
    foreignKey({
      name: 'product_images_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
    index('product_images_waiting').on(t.catalogId, t.productId).where(sql`key is null and failure is null`),
    check('product_images_source', sql`key is not null or source_url is not null`),
  ],
);

/** That a store sells a product of its catalogue. */
export const listings = pgTable(
  'listings',
  {
    storeId: scopeColumn('store'),
    catalogId: scopeColumn('catalog'),
    productId: uuid().notNull(),
    published: boolean().notNull(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.productId] }),
    index().on(t.storeId, t.createdAt),
    index().on(t.catalogId, t.productId),
    // No cascade: a product cannot be deleted while any store lists it.
    foreignKey({
      name: 'listings_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }),
  ],
);

/** A variant's price in one store, in that store's currency. Without a row, the variant is not for sale there. */
export const listingPrices = pgTable(
  'listing_prices',
  {
    storeId: scopeColumn('store'),
    catalogId: scopeColumn('catalog'),
    productId: uuid().notNull(),
    variantId: uuid().notNull(),
    price: amountColumn().notNull(),
    listPrice: amountColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.variantId] }),
    index().on(t.storeId, t.productId),
    index().on(t.catalogId, t.variantId),
    foreignKey({
      name: 'listing_prices_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'listing_prices_variant',
      columns: [t.catalogId, t.variantId],
      foreignColumns: [variants.catalogId, variants.id],
    }).onDelete('cascade'),
    check('listing_prices_signs', sql`price >= 0 and list_price >= 0`),
  ],
);

export const categories = pgTable(
  'categories',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    parentId: uuid(),
    slug: text().notNull(),
    name: localizedColumn(),
    /** Plain text. */
    description: localizedColumn(),
    image: text(),
    position: integer().notNull().default(0),
    customFields: customValuesColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('categories_slug').on(t.storeId, t.slug),
    foreignKey({ name: 'categories_parent', columns: [t.storeId, t.parentId], foreignColumns: [t.storeId, t.id] }),
  ],
);

export const listingCategories = pgTable(
  'listing_categories',
  { storeId: scopeColumn('store'), categoryId: uuid().notNull(), productId: uuid().notNull() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.categoryId, t.productId] }),
    index().on(t.storeId, t.productId),
    foreignKey({
      name: 'listing_categories_category',
      columns: [t.storeId, t.categoryId],
      foreignColumns: [categories.storeId, categories.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'listing_categories_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
  ],
);
