import { eq } from 'drizzle-orm';
import { awaitsFiles, sellableStock } from '@/lib/engine/catalog/availability';
import { namedParts, partsJson, type StockedPart } from '@/lib/engine/catalog/bundles/parts';
import { variantImage } from '@/lib/engine/catalog/bundles/variant-image';
import { type PriceFacts, type PriceTerms, priceFactsOn, priceTermsOf } from '@/lib/engine/catalog/prices/offers';
import { namedOptions } from '@/lib/engine/catalog/read-products';
import { dependentSlugs, needsJson } from '@/lib/engine/catalog/relations/needs';
import { listingPrices, listings, products, type shippingKinds, variants } from '@/lib/engine/catalog/schema';
import { type GiftTie, isLapsedCertificate, termsAsGift, tieJson } from '@/lib/engine/pricing/gifts/ties';
import { compiled, type Given, isAmongIds } from '@/lib/platform/db/compiled';
import { inLanguage } from '@/lib/platform/i18n/localized';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { asSeenByCart, availableOf } from './cart-stock';
import type { Dependencies } from './dependents';

/** A variant as this store sells it right now. */
export interface Ware extends Dependencies {
  variantId: string;
  productId: string;
  slug: string;
  name: string;
  options: Record<string, string>;
  optionOrder: string[];
  sku: string | null;
  image: string | null;
  prices: PriceFacts;
  taxClass: string;
  shipping: (typeof shippingKinds)[number];
  weightGrams: number | null;
  published: boolean;
  /** Where it is bought, if not here. */
  externalUrl: string | null;
  awaitsFiles: boolean;
  /** How many one cart can buy. */
  available: number;
  /** Null when it is not tracked. */
  stock: number | null;
  /** Empty unless it is a bundle. */
  parts: StockedPart[];
  /** Other lines of the cart need some of the same stock, and leave it less. */
  sharesStock: boolean;
  gift: GiftTie | null;
  isVoucher: boolean;
  isLapsedCertificate: boolean;
}

const selectWares = compiled((db, given: Given<PriceTerms & { variantIds: string[] }>, language) =>
  db
    .select({
      variantId: variants.id,
      productId: products.id,
      slug: products.slug,
      name: products.name,
      optionNames: products.optionNames,
      optionValues: variants.optionValues,
      sku: variants.sku,
      image: variantImage,
      prices: priceFactsOn(given),
      taxClass: products.taxClass,
      shipping: products.shipping,
      weightGrams: variants.weightGrams,
      published: listings.published,
      externalUrl: products.externalUrl,
      awaitsFiles,
      needs: needsJson(language),
      dependents: dependentSlugs,
      stock: sellableStock,
      parts: partsJson,
      gift: tieJson,
      isLapsedCertificate: isLapsedCertificate(given.now),
    })
    .from(listingPrices)
    .innerJoin(variants, eq(variants.id, listingPrices.variantId))
    .innerJoin(listings, eq(listings.productId, listingPrices.productId))
    .innerJoin(products, eq(products.id, listingPrices.productId))
    .where(isAmongIds(listingPrices.variantId, given.variantIds)),
);

export async function readWares(context: StoreContext, variantIds: string[]): Promise<Map<string, Ware>> {
  const { db, store, language } = context;
  if (variantIds.length === 0) return new Map();
  const rows = await selectWares(db, { ...priceTermsOf(context), variantIds }, language);

  return new Map(
    rows.map(({ optionNames, optionValues, ...row }) => [
      row.variantId,
      {
        ...row,
        ...termsAsGift(row),
        name: inLanguage(row.name, language),
        options: namedOptions(optionNames, optionValues, language),
        optionOrder: optionNames.map((name) => inLanguage(name, language)),
        parts: namedParts(row.parts, language),
        available: availableOf(store, row),
        sharesStock: false,
      },
    ]),
  );
}

/** Refuses a variant that shoppers cannot see, or that another site sells. */
export function soldHere(ware: Ware | undefined, field: string): Ware {
  if (!ware?.published) throw new Problem('not_found', { field });
  if (ware.externalUrl) {
    throw new Problem('invalid_input', { field, reason: 'refusals.soldElsewhere', values: { name: ware.name } });
  }
  return ware;
}

/** With each line's stock less what the lines before it need. */
export async function readCartWares(
  context: StoreContext,
  lines: { variantId: string; quantity: number }[],
  known?: Map<string, Ware>,
): Promise<Map<string, Ware>> {
  const quantities = new Map(lines.map(({ variantId, quantity }) => [variantId, quantity]));
  return asSeenByCart(context.store, known ?? (await readWares(context, [...quantities.keys()])), quantities);
}

export const isOnBackOrder = (store: Store, { stock, quantity }: Ware & { quantity: number }): boolean =>
  store.allowsBackOrders && stock !== null && stock < quantity;
