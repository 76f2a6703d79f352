import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { SelectResultFields } from 'drizzle-orm/query-builders/select.types';
import { valuesFor } from '@/lib/engine/fields/values';
import { type Compilable, compiled, type Given, isAmongIds } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import { imageUrl } from '@/lib/platform/files/image-urls';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { awaitsFiles, isOnSale, sellableStock } from './availability';
import {
  type Buyer,
  type PriceFacts,
  type PriceTerms,
  priceFactsOn,
  priceTermsOf,
  shownOfferOf,
} from './prices/offers';
import { optionsOf, type ShopProduct } from './product-views';
import { categorySlugs, imagesJson, namedOptions } from './read-products';
import { hasOwnPrice, pricesOfMembers } from './relations/members';
import { ratingJson } from './reviews/ratings';
import { listings, manufacturers, products } from './schema';

export type Shopper = Buyer & Pick<StoreContext, 'db' | 'language'>;

interface StoredVariant {
  id: string;
  sku: string | null;
  barcode: string | null;
  optionValues: Localized[];
  image: string | null;
  stock: number | null;
  awaitsFiles: boolean;
  prices: PriceFacts;
}

/** Its own, or else its members'. */
function variantsJson(terms: PriceTerms | Given<PriceTerms>): SQL<StoredVariant[]> {
  const variant = sql`json_build_object(
    'id', variants.id, 'sku', variants.sku, 'barcode', variants.barcode, 'optionValues', variants.option_values,
    'image', variants.image, 'stock', ${sellableStock}, 'awaitsFiles', ${awaitsFiles}, 'prices', ${priceFactsOn(terms)})`;
  return sql`coalesce((
    select json_agg(${variant} order by variants.position)
    from variants join listing_prices on listing_prices.variant_id = variants.id where variants.product_id = ${products.id}
  ), (
    select json_agg(${variant} order by member.position, variants.position)
    from ${pricesOfMembers} join variants on variants.id = listing_prices.variant_id))`;
}

const columns = {
  id: products.id,
  slug: products.slug,
  name: products.name,
  description: products.description,
  model: products.model,
  manufacturer: manufacturers.name,
  manufacturerSlug: manufacturers.slug,
  shipping: products.shipping,
  externalUrl: products.externalUrl,
  buttonText: products.buttonText,
  customFields: products.customFields,
  optionNames: products.optionNames,
  isGroup: sql<boolean>`not ${hasOwnPrice}`,
  categories: categorySlugs,
  images: imagesJson,
  rating: ratingJson,
};

type Row = Omit<SelectResultFields<typeof columns>, 'manufacturer' | 'manufacturerSlug'> &
  Pick<ShopProduct, 'manufacturer' | 'manufacturerSlug'> & { variants: StoredVariant[] };

function selectOnSale(db: Db, terms: PriceTerms | Given<PriceTerms>, where: SQL): Compilable<Row[]> {
  return db
    .select({ ...columns, variants: variantsJson(terms) })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .leftJoin(manufacturers, eq(manufacturers.id, products.manufacturerId))
    .where(and(isOnSale, where));
}

/**
 * Products as a shopper sees them, in one query: never a draft, and nothing that is the merchant's own business.
 * `where` is over `listings`, `products` and `manufacturers`.
 */
export async function readShopProducts(shopper: Shopper, where: SQL): Promise<ShopProduct[]> {
  return toShopProducts(shopper, await selectOnSale(shopper.db, priceTermsOf(shopper), where));
}

const selectBySlug = compiled((db, given: Given<PriceTerms & { slug: string }>) =>
  selectOnSale(db, given, eq(products.slug, given.slug)),
);

export async function readShopProduct(shopper: Shopper, slug: string): Promise<ShopProduct> {
  return found(toShopProducts(shopper, await selectBySlug(shopper.db, { ...priceTermsOf(shopper), slug }))[0]);
}

const selectByIds = compiled((db, given: Given<PriceTerms & { ids: string[] }>) =>
  selectOnSale(db, given, isAmongIds(products.id, given.ids)),
);

/** In the order of the ids, less those that are not on sale. */
export async function readShopProductsInOrder(shopper: Shopper, ids: string[]): Promise<ShopProduct[]> {
  const rows = ids.length > 0 ? await selectByIds(shopper.db, { ...priceTermsOf(shopper), ids }) : [];
  const byId = new Map(rows.map((row) => [row.id, row]));
  return toShopProducts(
    shopper,
    ids.flatMap((id) => byId.get(id) ?? []),
  );
}

function toShopProducts(shopper: Shopper, rows: Row[]): ShopProduct[] {
  const { store, language } = shopper;
  return rows.map(({ optionNames, ...row }) => {
    const variants = row.variants.map(({ id, sku, barcode, optionValues, image, stock, awaitsFiles, prices }) => {
      const takesBackOrders = store.allowsBackOrders && !awaitsFiles;
      const isSoldOut = stock !== null && stock <= 0;
      return {
        id,
        sku,
        barcode,
        options: namedOptions(optionNames, optionValues, language),
        ...shownOfferOf(shopper, prices),
        inStock: !isSoldOut || takesBackOrders,
        onBackOrder: isSoldOut && takesBackOrders,
        image: row.images.find(({ key, sourceUrl }) => image && [key, sourceUrl].includes(image))?.key ?? null,
      };
    });
    return {
      ...row,
      name: inLanguage(row.name, language),
      description: inLanguage(row.description, language),
      buttonText: inLanguage(row.buttonText, language),
      customFields: valuesFor(store, 'product', 'shown', row.customFields),
      options: optionsOf(
        optionNames.map((name) => inLanguage(name, language)),
        variants,
      ),
      images: row.images.flatMap(({ key, alt }) =>
        key ? { key, url: imageUrl(key), alt: inLanguage(alt, language) } : [],
      ),
      variants,
    };
  });
}
