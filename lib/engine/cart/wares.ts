import { eq, sql } from 'drizzle-orm';
import { sellableStock } from '@/lib/engine/catalog/availability';
import { type PriceFacts, priceFacts } from '@/lib/engine/catalog/prices/offers';
import { namedOptions } from '@/lib/engine/catalog/read-products';
import { dependentSlugs, needsJson } from '@/lib/engine/catalog/relations/needs';
import { listingPrices, listings, products, type shippingKinds, variants } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { inLanguage } from '@/lib/platform/i18n/localized';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import type { Dependencies } from './dependents';
import { MAX_QUANTITY } from './limits';

/** A variant as this store sells it right now. */
export interface Ware extends Dependencies {
  variantId: string;
  slug: string;
  name: string;
  options: Record<string, string>;
  sku: string | null;
  image: string | null;
  prices: PriceFacts;
  taxClass: string;
  shipping: (typeof shippingKinds)[number];
  weightGrams: number | null;
  published: boolean;
  /** How many one cart can buy. */
  available: number;
  /** Null when it is not tracked. */
  stock: number | null;
}

export async function readWares(context: StoreContext, variantIds: string[]): Promise<Map<string, Ware>> {
  const { db, store, language } = context;
  if (variantIds.length === 0) return new Map();
  const rows = await db
    .select({
      variantId: variants.id,
      slug: products.slug,
      name: products.name,
      optionNames: products.optionNames,
      optionValues: variants.optionValues,
      sku: variants.sku,
      image: sql<string | null>`(
        select key from product_images where product_id = ${products.id} and key is not null
        order by (${variants.image} in (key, source_url)) is true desc, position limit 1)`,
      prices: priceFacts(context),
      taxClass: products.taxClass,
      shipping: products.shipping,
      weightGrams: variants.weightGrams,
      published: listings.published,
      needs: needsJson(language),
      dependents: dependentSlugs,
      stock: sellableStock,
    })
    .from(listingPrices)
    .innerJoin(variants, eq(variants.id, listingPrices.variantId))
    .innerJoin(listings, eq(listings.productId, listingPrices.productId))
    .innerJoin(products, eq(products.id, listingPrices.productId))
    .where(isAnyOf(listingPrices.variantId, variantIds));

  return new Map(
    rows.map(({ optionNames, optionValues, ...row }) => [
      row.variantId,
      {
        ...row,
        name: inLanguage(row.name, language),
        options: namedOptions(optionNames, optionValues, language),
        available: row.published
          ? Math.min(Math.max(0, (store.allowsBackOrders ? null : row.stock) ?? MAX_QUANTITY), MAX_QUANTITY)
          : 0,
      },
    ]),
  );
}

export const isOnBackOrder = (store: Store, { stock, quantity }: Ware & { quantity: number }): boolean =>
  store.allowsBackOrders && stock !== null && stock < quantity;
