import { type SQL, sql } from 'drizzle-orm';
import { reviews } from '@/lib/engine/catalog/reviews/schema';
import { mallDb } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';

// A review names no customer. Its id is a hash of its product's and its author's, so the author finds it at any store of
// the catalogue. Where a change of sharing has given one of the three a new id, the store's own link still holds.

export function newReviewId(productId: string, customerId: string): SQL<string> {
  return sql`(select case when exists (select from reviews where id = derived) then gen_random_uuid() else derived end
    from derived_id(${productId}::uuid, ${customerId}::uuid) as derived)`;
}

const hasIdOf = (customerId: string): SQL => sql`reviews.id = derived_id(reviews.product_id, ${customerId}::uuid)`;

/** Over `reviews`. */
export const isWrittenHereBy = (customerId: string): SQL =>
  sql`reviews.id in (select review_id from review_authors where customer_id = ${customerId})`;

/** Over `reviews`. */
export const isWrittenBy = (customerId: string): SQL => sql`(${hasIdOf(customerId)} or ${isWrittenHereBy(customerId)})`;

/**
 * An account closes at every store of its pool, whatever their catalogues, so this needs the mall's handle and commits by
 * itself. It takes the copies that a change of sharing left behind, but not what the same person wrote in another pool.
 */
export async function eraseReviewsOf({ store, invalidate }: StoreContext, customerId: string): Promise<void> {
  const erased = await mallDb(store.database)
    .delete(reviews)
    .where(sql`${isWrittenBy(customerId)} and not exists (select from review_authors as author
      where (author.catalog_id, author.review_id) = (reviews.catalog_id, reviews.id) and author.pool_id <> ${store.poolId})`)
    .returning({ catalogId: reviews.catalogId });
  for (const { catalogId } of erased) invalidate(`catalog:${catalogId}`);
}
