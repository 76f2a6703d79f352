import { and, eq, sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import type { CouponRow } from './prospects';
import { promotions } from './schema';

type CouponTerms = Partial<Pick<CouponRow, 'maxUses' | 'active' | 'startsAt' | 'endsAt' | 'isSold'>>;

/** From now on the promotion applies only with one of its coupons. */
export async function requireCouponFor(db: Db, promotionId: string): Promise<void> {
  await db
    .update(promotions)
    .set({ needsCoupon: true })
    .where(and(eq(promotions.id, promotionId), eq(promotions.needsCoupon, false)));
}

/** One statement for any number. A code that the store has already is left out of the answer. */
export async function addCoupons(
  db: Db,
  promotionId: string,
  codes: string[],
  { maxUses = null, active = true, startsAt, endsAt, isSold = false }: CouponTerms,
): Promise<{ id: string; code: string }[]> {
  await requireCouponFor(db, promotionId);
  return db.execute<{ id: string; code: string }>(sql`
    insert into coupons (promotion_id, code, max_uses, active, starts_at, ends_at, is_sold)
    select ${promotionId}::uuid, unnest(${sql.param(codes)}::text[]), ${maxUses}::int, ${active}::boolean,
      ${startsAt?.toISOString() ?? null}::timestamptz, ${endsAt?.toISOString() ?? null}::timestamptz, ${isSold}::boolean
    on conflict (store_id, code) do nothing returning id, code`);
}
