import { and, eq, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { priceFacts, shownOfferOf } from '@/lib/engine/catalog/prices/offers';
import { productOnSaleWith } from '@/lib/engine/catalog/product-on-sale';
import { listingPrices, listings, products, variants } from '@/lib/engine/catalog/schema';
import { sumOf } from '@/lib/platform/money/amounts';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, slug } from '@/lib/platform/operations/fields';
import { nameWithOptions, partView } from './parts';
import { bundleParts } from './schema';
import { variantImage } from './variant-image';

const shopPart = partView.extend({
  slug: z.string().nullable().describe('Null, as are the picture and the price, unless the part is on sale by itself'),
  image: z.string().nullable(),
  price: z.int().nullable().describe('Of one unit, when this many are bought'),
});

const shopBundle = z.object({
  variantId: id,
  parts: z.array(shopPart),
  priceApart: z.int().nullable().describe('Null unless every part is on sale by itself'),
});

export type ShopBundle = z.output<typeof shopBundle>;

const productWithParts = productOnSaleWith(
  () => sql<boolean>`exists (select from bundle_parts where product_id = products.id)`,
);

export const listShopBundles = defineOperation({
  name: 'listShopBundles',
  summary: "List the parts of each of a product's variants that is a bundle",
  route: 'GET /products/{slug}/bundles',
  access: 'public',
  input: z.object({ slug }),
  output: z.object({ items: z.array(shopBundle) }),
  async run(context, { slug }) {
    const { db, language } = context;
    const { id: productId, fact: hasParts } = await productWithParts(db, slug);
    if (!hasParts) return { items: [] };
    const bundle = alias(variants, 'bundle');
    const isBundleSold = sql`${bundleParts.bundleId} in (select variant_id from listing_prices where product_id = ${bundleParts.productId})`;
    const rows = await db
      .select({
        bundleId: bundleParts.bundleId,
        quantity: bundleParts.quantity,
        name: products.name,
        optionValues: variants.optionValues,
        slug: products.slug,
        image: variantImage,
        isSold: sql<boolean>`${listings.published} is true and ${listingPrices.price} is not null`,
        prices: priceFacts(context),
      })
      .from(bundleParts)
      .innerJoin(bundle, eq(bundle.id, bundleParts.bundleId))
      .innerJoin(variants, eq(variants.id, bundleParts.partId))
      .innerJoin(products, eq(products.id, variants.productId))
      .leftJoin(listings, eq(listings.productId, products.id))
      .leftJoin(listingPrices, eq(listingPrices.variantId, variants.id))
      .where(and(eq(bundleParts.productId, productId), isBundleSold))
      .orderBy(bundle.position, bundleParts.position);

    const items = [...new Set(rows.map(({ bundleId }) => bundleId))].map((variantId): ShopBundle => {
      const parts = rows
        .filter(({ bundleId }) => bundleId === variantId)
        .map(({ name, optionValues, quantity, isSold, slug, image, prices }) => ({
          name: nameWithOptions(name, optionValues, language),
          quantity,
          ...(isSold
            ? { slug, image, price: shownOfferOf(context, prices, quantity).price }
            : { slug: null, image: null, price: null }),
        }));
      const amounts = parts.flatMap(({ price, quantity }) => (price === null ? [] : price * quantity));
      return { variantId, parts, priceApart: amounts.length === parts.length ? sumOf(amounts) : null };
    });
    return { items };
  },
});
