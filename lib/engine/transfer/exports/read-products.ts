import { eq, type SQL, sql } from 'drizzle-orm';
import { imagesJson } from '@/lib/engine/catalog/read-products';
import type { RelationKind } from '@/lib/engine/catalog/relations/schema';
import { listings, manufacturers, products } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { inOrderOf } from './selection';

export interface ExportedSpecial {
  price: number | null;
  percentOff: string | null;
  startsAt: string;
  endsAt: string | null;
}

export interface ExportedVariant {
  sku: string | null;
  barcode: string | null;
  optionValues: Localized[];
  price: number | null;
  listPrice: number | null;
  stock: number | null;
  reorderLevel: number | null;
  weightGrams: number | null;
  image: string | null;
  isBundle: boolean;
  special: ExportedSpecial | null;
}

export interface ExportedValue {
  attributeId: string;
  text: Localized;
  number: string | null;
  isYes: boolean | null;
}

export interface ExportedProduct
  extends Pick<
    typeof products.$inferSelect,
    | 'id'
    | 'slug'
    | 'name'
    | 'description'
    | 'model'
    | 'taxClass'
    | 'shipping'
    | 'optionNames'
    | 'externalUrl'
    | 'buttonText'
    | 'customFields'
  > {
  manufacturer: string | null;
  published: boolean;
  addedAt: Date;
  variants: ExportedVariant[];
  images: { key: string | null; sourceUrl: string | null; alt: Localized }[];
  categoryIds: string[];
  tagIds: string[];
  specifications: ExportedValue[];
  relations: { kind: RelationKind; slug: string }[];
  /** For all of its variants. */
  special: ExportedSpecial | null;
  isGift: boolean;
  hasDownloads: boolean;
}

/** The one that is running, or else the next. */
function specialWhere(condition: SQL, now: Date): SQL<ExportedSpecial | null> {
  return sql`(
    select json_build_object('price', s.price, 'percentOff', trim_scale(s.percent_off)::text,
      'startsAt', s.starts_at, 'endsAt', s.ends_at)
    from specials s where ${condition} and (s.ends_at is null or s.ends_at > ${now.toISOString()})
    order by s.starts_at, s.id limit 1)`;
}

const variantsAt = (now: Date): SQL<ExportedVariant[]> => sql`(
  select coalesce(json_agg(json_build_object(
    'sku', v.sku, 'barcode', v.barcode, 'optionValues', v.option_values, 'price', p.price, 'listPrice', p.list_price,
    'stock', v.stock, 'reorderLevel', v.reorder_level, 'weightGrams', v.weight_grams, 'image', v.image,
    'isBundle', v.is_bundle, 'special', ${specialWhere(sql`s.variant_id = v.id`, now)}) order by v.position), '[]')
  from variants v left join listing_prices p on p.variant_id = v.id where v.product_id = products.id)`;

/** In one statement, so that each product is as it stood at one moment. */
export async function readExportedProducts({ db, now }: StoreContext, ids: string[]): Promise<ExportedProduct[]> {
  const { id, slug, name, description, model, taxClass, shipping, optionNames, externalUrl, buttonText } = products;
  const rows = await db
    .select({
      ...{ id, slug, name, description, model, taxClass, shipping, optionNames, externalUrl, buttonText },
      customFields: products.customFields,
      manufacturer: manufacturers.name,
      published: listings.published,
      addedAt: listings.createdAt,
      variants: variantsAt(now),
      images: imagesJson,
      categoryIds: sql<
        string[]
      >`to_json(array(select category_id from listing_categories where product_id = products.id))`,
      tagIds: sql<string[]>`to_json(array(select tag_id from product_tags where product_id = products.id))`,
      specifications: sql<ExportedValue[]>`to_json(array(
        select json_build_object('attributeId', attribute_id, 'text', text, 'number', number::text, 'isYes', is_yes)
        from specifications where product_id = products.id))`,
      relations: sql<ExportedProduct['relations']>`to_json(array(
        select json_build_object('kind', kind, 'slug', (select slug from products related where id = related_id))
        from product_relations where product_id = products.id order by position))`,
      special: specialWhere(sql`s.product_id = products.id and s.variant_id is null`, now),
      isGift: sql<boolean>`exists (select from gift_ties where product_id = products.id)`,
      hasDownloads: sql<boolean>`exists (select from product_files where product_id = products.id)
        or exists (select from variants where product_id = products.id and awaited_files is not null)`,
    })
    .from(listings)
    .innerJoin(products, eq(id, listings.productId))
    .leftJoin(manufacturers, eq(manufacturers.id, products.manufacturerId))
    .where(isAnyOf(listings.productId, ids));
  return inOrderOf(ids, rows);
}
