import { sql } from 'drizzle-orm';
import { onlyRow } from '@/lib/platform/db/columns';
import { storeReader } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';

/** A stretch of time in which no special or banner of a store starts or ends, in milliseconds. It includes `from`, and not `until`. */
export interface PricePeriod {
  from: number;
  until: number;
}

export async function pricePeriodAround(store: Scope, now: number): Promise<PricePeriod> {
  const { last, next } = onlyRow(
    await storeReader(store).execute<{ last: number | null; next: number | null }>(sql`
      select max(at) filter (where at <= ${now}::float8) as last, min(at) filter (where at > ${now}::float8) as next
      from (select starts_at, ends_at from specials union all select starts_at, ends_at from banners) as dated,
        unnest(array[starts_at, ends_at]) as boundary,
        lateral (select (extract(epoch from boundary) * 1000)::float8 as at) as milliseconds`),
  );
  return { from: last ?? -Infinity, until: next ?? Infinity };
}
