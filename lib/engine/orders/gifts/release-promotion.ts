import { and, eq, sql } from 'drizzle-orm';
import { promotionDeleting } from '@/lib/engine/pricing/promotions/events';
import { gifts } from './schema';

const isOwed = sql`gifts.issued_at is null and gifts.taken_back = 0
  and exists (select from orders where orders.id = gifts.order_id and stage <> 'cancelled')`;
const isUsed = sql`exists (select from coupons where coupons.id = gifts.coupon_id and uses > 0)`;

/** Only a certificate that an open order has yet to get holds its promotion back. */
export const giftsReleasePromotion = promotionDeleting.listener(({ db, now }, { id }) =>
  db
    .update(gifts)
    .set({
      promotionId: null,
      voidedAt: sql`coalesce(voided_at, case when not ${isUsed} then ${now.toISOString()}::timestamptz end)`,
    })
    .where(and(eq(gifts.promotionId, id), sql`not (${isOwed})`)),
);
