import { count, eq, type SQL, sql } from 'drizzle-orm';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { listings, manufacturers, products } from './schema';

interface ProductQuery {
  /** Over `listings`, `products` and `manufacturers`. */
  where: SQL | undefined;
  orderBy: SQL[];
  limit: number;
  offset: number;
}

type Reader<Item> = (where: SQL) => Promise<Item[]>;

/** In the order of the ids, less those that `read` does not find. */
export async function readInOrder<Item extends { id: string }>(ids: string[], read: Reader<Item>): Promise<Item[]> {
  const items = ids.length > 0 ? await read(isAnyOf(products.id, ids)) : [];
  return items.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

const listed = eq(products.id, listings.productId);
const madeBy = eq(manufacturers.id, products.manufacturerId);

/** Finds the page's ids first, so that variants and pictures are gathered for those products alone. */
export async function readPageItems<Item extends { id: string }>(
  db: Db,
  { where, orderBy, limit, offset }: ProductQuery,
  read: Reader<Item>,
): Promise<Item[]> {
  const page = await db
    .select({ id: products.id })
    .from(listings)
    .innerJoin(products, listed)
    .leftJoin(manufacturers, madeBy)
    .where(where)
    .orderBy(...orderBy, products.slug)
    .limit(limit)
    .offset(offset);
  const ids = page.map((row) => row.id);
  return readInOrder(ids, read);
}

export async function countProducts(db: Db, where: SQL | undefined): Promise<number> {
  const rows = await db
    .select({ total: count() })
    .from(listings)
    .innerJoin(products, listed)
    .leftJoin(manufacturers, madeBy)
    .where(where);
  return onlyRow(rows).total;
}

export async function readProductPage<Item extends { id: string }>(
  db: Db,
  query: ProductQuery,
  read: Reader<Item>,
): Promise<{ items: Item[]; total: number }> {
  const [items, total] = await Promise.all([readPageItems(db, query, read), countProducts(db, query.where)]);
  return { items, total };
}

/**
 * Has a condition checked row by row, or against a hash. Left bare, an `exists` becomes a join, whose size the planner
 * misjudges under the policies: it has paired every price with every manufacturer, taking the pairs for a few hundred.
 */
export const withoutJoining = (condition: SQL): SQL => sql`(${condition}) is true`;
