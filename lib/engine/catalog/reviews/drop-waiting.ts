import { and, eq, inArray } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import { reviewAuthors, reviews } from './schema';

/** Before a listing goes, and with it the store's queue for the product: nobody could approve these afterwards. */
export async function dropWaitingReviews(db: Db, productId: string): Promise<void> {
  const writtenHere = db
    .select({ id: reviewAuthors.reviewId })
    .from(reviewAuthors)
    .where(eq(reviewAuthors.productId, productId));
  await db.delete(reviews).where(and(inArray(reviews.id, writtenHere), eq(reviews.status, 'pending')));
}
