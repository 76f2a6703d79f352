import { and, eq, type SQL, sql } from 'drizzle-orm';
import { withdrawnReviews } from '@/lib/engine/catalog/reviews/schema';
import type { Db } from '@/lib/platform/db/handles';

const hashOf = (productId: string, customerId: string): SQL<string> =>
  sql`derived_id(${productId}::uuid, ${customerId}::uuid)`;

export async function noteWithdrawal(db: Db, productId: string, customerId: string): Promise<void> {
  await db
    .insert(withdrawnReviews)
    .values({ productId, authorHash: hashOf(productId, customerId) })
    .onConflictDoNothing();
}

/** Answers whether there was one. */
export async function clearWithdrawal(db: Db, productId: string, customerId: string): Promise<boolean> {
  const cleared = await db
    .delete(withdrawnReviews)
    .where(
      and(eq(withdrawnReviews.productId, productId), eq(withdrawnReviews.authorHash, hashOf(productId, customerId))),
    )
    .returning();
  return cleared.length > 0;
}
