import type { BasePrice, OwnPrice } from '@/lib/engine/catalog/base-price';
import type { Picture } from './merge-images';
import type { Special } from './merge-specials';
import type { Value } from './merge-specifications';
import type { VariantFields } from './merge-variants';
import type { Details } from './plan-products';
import type { Target } from './upsert';

type OfProduct<Row> = Target<Row & { productId: string }>;

interface Targets {
  products: Target<Details & { id: string; slug: string; createdAt: Date }>;
  listings: OfProduct<{ published: boolean; createdAt: Date }>;
  variants: OfProduct<VariantFields & BasePrice & { id: string; position: number }>;
  prices: OfProduct<OwnPrice & { variantId: string }>;
  specials: Target<Special>;
  images: OfProduct<Picture & { position: number }>;
  memberships: OfProduct<{ categoryId: string }>;
  tags: OfProduct<{ tagId: string }>;
  specifications: OfProduct<Value & { attributeId: string }>;
}

/** The tables that a product is written to. */
export const targets: Targets = {
  products: {
    table: 'products',
    types: {
      id: 'uuid',
      slug: 'text',
      createdAt: 'timestamptz',
      name: 'jsonb',
      description: 'jsonb',
      model: 'text',
      manufacturerId: 'uuid',
      optionNames: 'jsonb',
      shipping: 'text',
      taxClass: 'text',
      externalUrl: 'text',
      buttonText: 'jsonb',
      customFields: 'jsonb',
    },
    key: 'catalog_id, id',
    fixed: ['id', 'slug', 'createdAt'],
  },
  listings: {
    table: 'listings',
    types: { productId: 'uuid', published: 'boolean', createdAt: 'timestamptz' },
    key: 'store_id, product_id',
    fixed: ['productId', 'createdAt'],
  },
  variants: {
    table: 'variants',
    types: {
      id: 'uuid',
      productId: 'uuid',
      position: 'int',
      optionValues: 'jsonb',
      sku: 'text',
      barcode: 'text',
      stock: 'int',
      reorderLevel: 'int',
      weightGrams: 'int',
      image: 'text',
      basePrice: 'bigint',
      baseListPrice: 'bigint',
      baseCurrency: 'text',
    },
    key: 'catalog_id, id',
    fixed: ['id', 'productId', 'position'],
  },
  prices: {
    table: 'listing_prices',
    types: { variantId: 'uuid', productId: 'uuid', price: 'bigint', listPrice: 'bigint' },
    key: 'store_id, variant_id',
    fixed: ['variantId', 'productId'],
  },
  specials: {
    table: 'specials',
    types: {
      id: 'uuid',
      productId: 'uuid',
      variantId: 'uuid',
      price: 'bigint',
      percentOff: 'numeric',
      startsAt: 'timestamptz',
      endsAt: 'timestamptz',
    },
    key: 'store_id, id',
    fixed: ['id', 'productId', 'variantId'],
  },
  images: {
    table: 'product_images',
    types: { productId: 'uuid', position: 'int', key: 'text', sourceUrl: 'text', alt: 'jsonb' },
  },
  memberships: {
    table: 'listing_categories',
    types: { productId: 'uuid', categoryId: 'uuid' },
    key: 'store_id, category_id, product_id',
    fixed: ['productId', 'categoryId'],
  },
  tags: {
    table: 'product_tags',
    types: { productId: 'uuid', tagId: 'uuid' },
    key: 'catalog_id, product_id, tag_id',
    fixed: ['productId', 'tagId'],
  },
  specifications: {
    table: 'specifications',
    types: { productId: 'uuid', attributeId: 'uuid', text: 'jsonb', number: 'numeric', isYes: 'boolean' },
    key: 'catalog_id, product_id, attribute_id',
    fixed: ['productId', 'attributeId'],
  },
};

/** What the planner has to learn anew after a large import. */
export const joinedColumns = {
  manufacturers: ['catalog_id', 'id'],
  products: ['catalog_id', 'id', 'slug', 'manufacturer_id'],
  variants: ['catalog_id', 'id', 'product_id'],
  product_images: ['catalog_id', 'product_id'],
  product_relations: ['store_id', 'product_id', 'related_id', 'kind'],
  product_tags: ['catalog_id', 'product_id', 'tag_id'],
  tags: ['catalog_id', 'id'],
  specifications: ['catalog_id', 'product_id', 'attribute_id'],
  specials: ['store_id', 'product_id', 'variant_id'],
  listings: ['store_id', 'catalog_id', 'product_id', 'published'],
  listing_prices: ['store_id', 'catalog_id', 'product_id', 'variant_id'],
  categories: ['store_id', 'id'],
  listing_categories: ['store_id', 'category_id', 'product_id'],
};
