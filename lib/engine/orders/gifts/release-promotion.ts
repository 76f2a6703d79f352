import { and, eq, isNotNull, sql } from 'drizzle-orm';
import { promotionDeleting } from '@/lib/engine/pricing/promotions/events';
import type { Db } from '@/lib/platform/db/handles';
import { wrongState } from '@/lib/platform/operations/problem';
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

/** For a cancelled order that is to go ahead after all. Its shopper would pay for a certificate that never comes. */
export async function requireGiftsStillOwed(db: Db, orderId: string): Promise<void> {
  const [voided] = await db
    .select()
    .from(gifts)
    .where(and(eq(gifts.orderId, orderId), isNotNull(gifts.voidedAt)));
  if (voided) throw wrongState('certificateWithdrawn', { offer: voided.offer });
}
