import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { listings, products } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { createdAtColumn, idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const reviewStatuses = ['pending', 'approved', 'rejected'] as const;
export const reviewModes = ['off', 'moderated', 'instant'] as const;

export const reviews = pgTable(
  'reviews',
  {
    catalogId: scopeColumn('catalog'),
    id: idColumn(),
    productId: uuid().notNull(),
    status: text({ enum: reviewStatuses }).notNull(),
    rating: integer().notNull(),
    /** As its author wrote them, in `language`. Nobody else rewords or translates a review. */
    title: text().notNull(),
    text: text().notNull(),
    language: text().notNull(),
    authorName: text().notNull(),
    isVerified: boolean().notNull(),
    reply: localizedColumn(),
    /** A copy of the name of the store that replied. */
    repliedBy: text(),
    /** When its author last changed it. */
    writtenAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    index('reviews_of_product').on(t.catalogId, t.productId, t.status, t.rating),
    foreignKey({
      name: 'reviews_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
    check('reviews_rating', sql`rating between 1 and 5`),
  ],
);

/** That a review was written in this store, and by whom. Its siblings know neither. */
export const reviewAuthors = pgTable(
  'review_authors',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    catalogId: scopeColumn('catalog'),
    reviewId: uuid().notNull(),
    productId: uuid().notNull(),
    customerId: uuid().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.reviewId] }),
    unique('review_authors_once').on(t.storeId, t.productId, t.customerId),
    index().on(t.poolId, t.customerId),
    index().on(t.catalogId, t.reviewId),
    foreignKey({
      name: 'review_authors_review',
      columns: [t.catalogId, t.reviewId],
      foreignColumns: [reviews.catalogId, reviews.id],
    }).onDelete('cascade'),
    // A store that leaves its catalogue takes only the reviews of what it lists.
    foreignKey({
      name: 'review_authors_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'review_authors_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
  ],
);

/** That an author deleted a review which was rejected or waiting, so that their next one is moderated in any mode. */
export const withdrawnReviews = pgTable(
  'withdrawn_reviews',
  {
    catalogId: scopeColumn('catalog'),
    productId: uuid().notNull(),
    /** A hash of the product's id and the author's, which names no customer. */
    authorHash: uuid().notNull(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.productId, t.authorHash] }),
    foreignKey({
      name: 'withdrawn_reviews_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
  ],
);

/** A store without a row moderates its reviews. */
export const reviewSettings = pgTable(
  'review_settings',
  { storeId: scopeColumn('store'), mode: text({ enum: reviewModes }).notNull() },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] })],
);
