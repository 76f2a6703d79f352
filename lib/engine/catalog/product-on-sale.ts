import { and, eq } from 'drizzle-orm';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { listings, products } from '@/lib/engine/catalog/schema';
import type { Db } from '@/lib/platform/db/handles';
import { found } from '@/lib/platform/operations/problem';

/** To a shopper, a draft is not there. */
export async function idOfProductOnSale(db: Db, slug: string): Promise<string> {
  const [product] = await db
    .select({ id: products.id })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .where(and(eq(products.slug, slug), isOnSale));
  return found(product).id;
}
