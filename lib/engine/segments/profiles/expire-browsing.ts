import { and, isNull, lt } from 'drizzle-orm';
import { shopperProfiles, shopperViews } from '@/lib/engine/segments/schema';
import type { Db } from '@/lib/platform/db/handles';
import { BROWSING_DAYS } from './browsing';

/** In every store that `db` reaches. It answers with the number of views and searches that it forgot. */
export async function expireBrowsing(db: Db, now: Date, days = BROWSING_DAYS): Promise<number> {
  const oldest = new Date(now.getTime() - days * 86_400_000);
  const isStale = lt(shopperProfiles.browsedAt, oldest);
  const views = await db.delete(shopperViews).where(lt(shopperViews.viewedAt, oldest));
  const searches = await db
    .update(shopperProfiles)
    .set({ lastSearch: null, searchedAt: null })
    .where(lt(shopperProfiles.searchedAt, oldest));
  await db.delete(shopperProfiles).where(and(isNull(shopperProfiles.customerId), isStale));
  await db.update(shopperProfiles).set({ browsedAt: null }).where(isStale);
  return views.count + searches.count;
}
