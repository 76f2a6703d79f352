import { type SQL, sql } from 'drizzle-orm';
import { bundleParts } from '@/lib/engine/catalog/bundles/schema';
import { productFiles } from '@/lib/engine/catalog/files/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { orderDownloads } from '@/lib/engine/orders/downloads/schema';

const ofProduct = { clone: 'copy', sharing: { takes: 'parts', endsWithMerge: true }, export: 'include' } as const;

export const goodsTreatments: Treatment[] = [
  { table: productFiles, ...ofProduct },
  { table: bundleParts, ...ofProduct },
  { table: orderDownloads, clone: 'skip', sharing: 'stays', export: 'include' },
];

const goodsOf = (product: 'mine' | 'theirs'): SQL =>
  sql.raw(`jsonb_build_array(
    (select jsonb_agg(jsonb_build_array(bundle_id, part_id, quantity) order by bundle_id, position)
      from bundle_parts where (catalog_id, product_id) = (${product}.catalog_id, ${product}.id)),
    (select jsonb_agg(jsonb_build_array(id, variant_id, name, content_key, is_inline, days, max_downloads, is_searchable) order by id)
      from product_files where (catalog_id, product_id) = (${product}.catalog_id, ${product}.id)))`);

/** Two products with different parts or files are two, or a merge would lose one's. */
export const hasSameGoods = sql`${goodsOf('mine')} = ${goodsOf('theirs')}`;

/** These products, and those that their bundles are made of, whether or not the store lists them. */
export function withTheirParts(productIds: SQL, catalogId: string): SQL {
  return sql`with recursive needed (id) as (
      select * from (${productIds}) used
      union
      select part.product_id from needed
        join bundle_parts on bundle_parts.catalog_id = ${catalogId}::uuid and bundle_parts.product_id = needed.id
        join variants part on part.catalog_id = ${catalogId}::uuid and part.id = bundle_parts.part_id
    ) select id from needed`;
}

/** A bundle that merged without one of its parts' products would sell from the other side's stock of it. */
export function productsOfParts(catalogId: string): SQL {
  return sql`select distinct bundle_parts.product_id as id, part.product_id as needed from bundle_parts
    join variants part on part.catalog_id = ${catalogId}::uuid and part.id = bundle_parts.part_id
    where bundle_parts.catalog_id = ${catalogId}::uuid`;
}
