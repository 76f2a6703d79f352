import { type SQL, sql } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import { products } from './schema';

type Reader<Item> = (where: SQL) => Promise<Item[]>;

/** In the order of the ids, less those that `read` does not find. */
export async function readInOrder<Item extends { id: string }>(ids: string[], read: Reader<Item>): Promise<Item[]> {
  const items = ids.length > 0 ? await read(isAnyOf(products.id, ids)) : [];
  return items.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

/**
 * Has a condition checked row by row, or against a hash. Left bare, an `exists` becomes a join, whose size the planner
 * misjudges under the policies: it has paired every price with every manufacturer, taking the pairs for a few hundred.
 */
export const withoutJoining = (condition: SQL): SQL => sql`(${condition}) is true`;
