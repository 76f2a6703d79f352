import { and, isNull, lt } from 'drizzle-orm';
import { shopperProfiles, shopperViews } from '@/lib/engine/segments/schema';
import type { Db } from '@/lib/platform/db/handles';
import { BROWSING_DAYS } from './browsing';

/** In every store that `db` reaches. */
export async function expireBrowsing(db: Db, now: Date): Promise<void> {
  const oldest = new Date(now.getTime() - BROWSING_DAYS * 86_400_000);
  const isStale = lt(shopperProfiles.browsedAt, oldest);
  await db.delete(shopperProfiles).where(and(isNull(shopperProfiles.customerId), isStale));
  await db.delete(shopperViews).where(lt(shopperViews.viewedAt, oldest));
  await db
    .update(shopperProfiles)
    .set({ lastSearch: null, searchedAt: null })
    .where(lt(shopperProfiles.searchedAt, oldest));
  await db.update(shopperProfiles).set({ browsedAt: null }).where(isStale);
}
