import { eq, inArray, sql } from 'drizzle-orm';
import { sellableStock } from '@/lib/engine/catalog/availability';
import { listings, variants } from '@/lib/engine/catalog/schema';
import type { StoreContext } from '@/lib/platform/operations/define';
import { notifications } from './schema';
import { MAILS_PER_JOB, mailNews } from './write-mail';

/** Over `notifications`. It reads the stock as it is, so it does not matter how that came back. */
export const isRestocked = sql`(${eq(notifications.kind, 'stock')} and exists (
  select from listings join variants on (${variants.catalogId}, ${variants.id}) = (${listings.catalogId}, ${notifications.variantId})
  where (${listings.storeId}, ${listings.productId}) = (${notifications.storeId}, ${notifications.productId})
    and ${listings.published} and coalesce(${sellableStock} > 0, true)))`;

/** A notification goes in the transaction that posts its mail, so it is sent once. Answers whether more may wait. */
export async function tellOfRestocked(context: StoreContext): Promise<boolean> {
  const { db } = context;
  const first = db
    .select({ id: notifications.id })
    .from(notifications)
    .where(isRestocked)
    .orderBy(notifications.createdAt)
    .limit(MAILS_PER_JOB);
  const due = await db.delete(notifications).where(inArray(notifications.id, first)).returning();
  await mailNews(context, 'back-in-stock', due);
  return due.length === MAILS_PER_JOB;
}
