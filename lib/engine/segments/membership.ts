import { type SQL, sql } from 'drizzle-orm';
import type { StoreContext } from '@/lib/platform/operations/define';

/** The basket that is being priced. It stands in for what the tags remember of the shopper's cart. */
export interface BasketFacts {
  /** Before discounts, in the store's own currency. */
  subtotal: number;
  productIds: string[];
}

/** Which of these segments the context's shopper is in, at the context's time. */
export async function segmentsOfShopper(
  _context: StoreContext,
  _segmentIds: string[],
  _basket?: BasketFacts,
): Promise<Set<string>> {
  return new Set();
}

/** A condition over `customers`. */
export async function isInSegment(_context: StoreContext, _segmentId: string): Promise<SQL> {
  return sql`false`;
}
