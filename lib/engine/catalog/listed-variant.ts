import { type ForeignKeyBuilder, foreignKey, type PgColumn } from 'drizzle-orm/pg-core';
import { listingPrices, listings } from './schema';

/** For an item of a list, which goes when the store stops listing its variant. */
export const ofAListedVariant = (
  name: string,
  t: Record<'storeId' | 'productId' | 'variantId', PgColumn>,
): ForeignKeyBuilder[] => [
  foreignKey({
    name: `${name}_listing`,
    columns: [t.storeId, t.productId],
    foreignColumns: [listings.storeId, listings.productId],
  }).onDelete('cascade'),
  foreignKey({
    name: `${name}_variant`,
    columns: [t.storeId, t.variantId],
    foreignColumns: [listingPrices.storeId, listingPrices.variantId],
  }).onDelete('cascade'),
];
