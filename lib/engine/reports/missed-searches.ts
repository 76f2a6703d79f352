import { lt, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listProducts } from '@/lib/engine/search/shop-products';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { text } from '@/lib/platform/operations/fields';
import { addDays } from '@/lib/platform/time/days';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { missedSearches } from './schema';

export const MOST_PHRASES_A_DAY = 500;
const LONGEST_PHRASE = 100;
/** A year, and the one that it is compared with. */
const DAYS_KEPT = 731;

/** It has no route, since it takes the caller's word that nothing was found. */
export const recordMissedSearch = defineOperation({
  name: 'recordMissedSearch',
  summary: 'Count a search of the storefront that found nothing',
  access: 'public',
  rateLimited: true,
  input: z.object({ q: text(200) }),
  output: z.object({}),
  async run({ db, store, now }, { q }) {
    const words = q
      .normalize()
      .toLowerCase()
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    // An email address, typed into the wrong field, would name the shopper.
    if (!words || words.length > LONGEST_PHRASE || /\S@\S/.test(words)) return {};
    const day = sql`${dayAt(now, store.timeZone)}::date`;
    await db.execute(sql`
      insert into missed_searches (day, words, searches) select ${day}, ${words}::text, 1
      where exists (select from missed_searches where day = ${day} and words = ${words})
        or (select count(*) from missed_searches where day = ${day}) < ${MOST_PHRASES_A_DAY}
      on conflict (store_id, day, words) do update set searches = missed_searches.searches + 1`);
    return {};
  },
});

export const reportMissedSearch = defineOperation({
  name: 'reportMissedSearch',
  summary:
    "Count a shopper's search for the report of those that found nothing. It is run again, and counts only if so.",
  route: 'POST /search/misses',
  access: 'public',
  rateLimited: true,
  input: recordMissedSearch.input,
  output: z.object({}),
  async run(context, { q }) {
    const { total } = await listProducts.run(context, listProducts.input.parse({ q, limit: 1 }));
    return total > 0 ? {} : recordMissedSearch.run(context, { q });
  },
});

export async function forgetOldSearches(db: Db, now: Date): Promise<void> {
  await db.delete(missedSearches).where(lt(missedSearches.day, addDays(dayAt(now, 'UTC'), -DAYS_KEPT)));
}
