import { and, eq, type SQL, sql } from 'drizzle-orm';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { listings, products } from '@/lib/engine/catalog/schema';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import { found } from '@/lib/platform/operations/problem';

/**
 * Makes a reader of a product's id and one fact, which is over `listings` and `products`. To a shopper, a draft is not
 * there. Most products have no files, parts or relations, and a fact that says so spares their pages a second query.
 */
export function productOnSaleWith<Fact>(
  factIn: (language: string) => SQL<Fact>,
): (db: Db, slug: string, language?: string) => Promise<{ id: string; fact: Fact }> {
  const select = compiled((db, { slug }: Given<{ slug: string }>, language) =>
    db
      .select({ id: products.id, fact: factIn(language) })
      .from(listings)
      .innerJoin(products, eq(products.id, listings.productId))
      .where(and(eq(products.slug, slug), isOnSale)),
  );
  return async (db, slug, language) => found((await select(db, { slug }, language))[0]);
}

const readOnSale = productOnSaleWith(() => sql`null`);

export const idOfProductOnSale = async (db: Db, slug: string): Promise<string> => (await readOnSale(db, slug)).id;
