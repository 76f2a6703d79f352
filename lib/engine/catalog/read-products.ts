import { eq, type SQL, sql } from 'drizzle-orm';
import { valuesFor } from '@/lib/engine/fields/values';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { optionsOf, type StaffProduct } from './product-views';
import { listings, manufacturers, products } from './schema';

type StoredVariant = Omit<StaffProduct['variants'][number], 'options'> & { optionValues: Localized[] };
type StoredImage = { key: string | null; sourceUrl: string | null; alt: Localized };

/** Over `listings`. It names the store itself, so that the mall's search can use it across stores. */
export const lowestPrice = sql`(select min(price) from listing_prices where store_id = ${listings.storeId} and product_id = ${listings.productId})`;

/** Takes in the categories below the named one too. */
export function isInCategory(slug: string): SQL {
  return sql`(${listings.storeId}, ${listings.productId}) in (
    with recursive branch as (
      select store_id, id from categories where slug = ${slug}
      union select child.store_id, child.id from categories child
        join branch on (child.store_id, child.parent_id) = (branch.store_id, branch.id)
    )
    select store_id, product_id from listing_categories where (store_id, category_id) in (select * from branch))`;
}

const variantsJson = sql<StoredVariant[]>`(
  select coalesce(json_agg(json_build_object(
    'id', v.id, 'sku', v.sku, 'barcode', v.barcode, 'optionValues', v.option_values, 'price', p.price,
    'listPrice', p.list_price, 'stock', v.stock, 'reorderLevel', v.reorder_level,
    'weightGrams', v.weight_grams, 'isBundle', v.is_bundle,
    'image', (select coalesce(key, source_url) from product_images
      where product_id = v.product_id and v.image in (key, source_url) limit 1)) order by v.position), '[]')
  from variants v left join listing_prices p on p.variant_id = v.id where v.product_id = ${products.id})`;

export const imagesJson = sql<StoredImage[]>`(
  select coalesce(json_agg(json_build_object('key', key, 'sourceUrl', source_url, 'alt', alt) order by position), '[]')
  from product_images where product_id = ${products.id})`;

export const categorySlugs = sql<string[]>`(
  select coalesce(json_agg(c.slug order by c.position, c.slug), '[]')
  from listing_categories l join categories c on c.id = l.category_id where l.product_id = ${products.id})`;

export function namedOptions(names: Localized[], values: Localized[], language: string): Record<string, string> {
  return Object.fromEntries(
    names.map((name, i) => [inLanguage(name, language), inLanguage(values[i] ?? {}, language)]),
  );
}

/** One query, however many products. Only those that this store lists can be found. */
export async function readProducts({ db, store, language }: StoreContext, where: SQL): Promise<StaffProduct[]> {
  const rows = await db
    .select({
      id: products.id,
      slug: products.slug,
      name: products.name,
      description: products.description,
      model: products.model,
      manufacturer: manufacturers.name,
      taxClass: products.taxClass,
      shipping: products.shipping,
      externalUrl: products.externalUrl,
      buttonText: products.buttonText,
      customFields: products.customFields,
      optionNames: products.optionNames,
      published: listings.published,
      createdAt: listings.createdAt,
      categories: categorySlugs,
      variants: variantsJson,
      images: imagesJson,
    })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .leftJoin(manufacturers, eq(manufacturers.id, products.manufacturerId))
    .where(where);

  return rows.map(({ optionNames, ...row }) => {
    const variants = row.variants.map(({ optionValues, ...variant }) => ({
      ...variant,
      options: namedOptions(optionNames, optionValues, language),
    }));
    return {
      ...row,
      name: inLanguage(row.name, language),
      description: inLanguage(row.description, language),
      buttonText: inLanguage(row.buttonText, language),
      customFields: valuesFor(store, 'product', 'staff', row.customFields),
      createdAt: row.createdAt.toISOString(),
      options: optionsOf(
        optionNames.map((name) => inLanguage(name, language)),
        variants,
      ),
      images: row.images.map((image) => ({ ...image, alt: inLanguage(image.alt, language) })),
      variants,
    };
  });
}

export async function readProduct(context: StoreContext, slug: string): Promise<StaffProduct> {
  const [product] = await readProducts(context, eq(products.slug, slug));
  return found(product);
}
