import { sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';

/**
 * A clone or a change of sharing can leave a bundle with a part that no store of the catalogue lists, and whose stock
 * nobody could then keep. The stores that sell the bundle get it as a draft. `db` is the mall's handle.
 */
export async function listStrayParts(db: Db, catalogId: string): Promise<void> {
  const catalog = sql`${catalogId}::uuid`;
  await db.execute(sql`
    with recursive needed (store_id, product_id) as (
      select store_id, product_id from listings
      where catalog_id = ${catalog} and product_id in (select product_id from bundle_parts where catalog_id = ${catalog})
      union
      select needed.store_id, part.product_id from needed
        join bundle_parts on bundle_parts.catalog_id = ${catalog} and bundle_parts.product_id = needed.product_id
        join variants part on part.catalog_id = ${catalog} and part.id = bundle_parts.part_id
    )
    insert into listings (store_id, catalog_id, product_id, published)
    select store_id, ${catalog}, product_id, false from needed
    where not exists (select from listings where catalog_id = ${catalog} and product_id = needed.product_id)`);
}
