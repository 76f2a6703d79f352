import { eq } from 'drizzle-orm';
import { requireCouponFor } from '@/lib/engine/pricing/promotions/add-coupons';
import { findPromotion } from '@/lib/engine/pricing/promotions/read-coupons';
import { promotions } from '@/lib/engine/pricing/promotions/schema';
import type { Db } from '@/lib/platform/db/handles';
import { inLanguage } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';

/** What is sold must not also be free for everybody. */
export async function requireCoupon({ db }: StoreContext, promotionId: string, field: string): Promise<void> {
  if ((await db.$count(promotions, eq(promotions.id, promotionId))) === 0) throw new Problem('not_found', { field });
  await requireCouponFor(db, promotionId);
}

export async function promotionName({ db, language }: StoreContext, promotionId: string): Promise<string> {
  return inLanguage((await findPromotion(db, promotionId)).name, language);
}

/** The last moment at which the promotion's certificates are good. */
export async function certificateEnd(db: Db, promotionId: string): Promise<Date | null> {
  const { endsAt } = await findPromotion(db, promotionId);
  return endsAt && new Date(+endsAt - 1);
}
