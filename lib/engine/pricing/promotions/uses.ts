import { and, eq, isNotNull, type SQL, sql } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Param } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import { Problem } from '@/lib/platform/operations/problem';
import type { AppliedPromotion } from './discounts';
import { coupons, promotions, promotionUses } from './schema';

interface Order {
  id: string;
  email: string;
  customerId: string | null;
  promotions: AppliedPromotion[];
}

/** Over `promotions`. Signing out does not start the count again, nor does signing up. */
export const usesBy = (email: Param<string | null>, customerId: Param<string | null>): SQL<number> => sql`(
  with account as (select id, email from customers where id = ${customerId}::uuid or email = ${email}::text)
  select count(*)::int from promotion_uses where promotion_uses.promotion_id = promotions.id and (
    promotion_uses.email = any(array(select email from account) || ${email}::text)
    or promotion_uses.customer_id = any(array(select id from account))))`;

/** By id, which is the order in which they are locked. */
const couponIdsOf = (order: Order): string[] => order.promotions.flatMap(({ couponId }) => couponId ?? []).sort();

function unavailable(applied: AppliedPromotion | undefined): Problem {
  return new Problem('coupon_unavailable', { values: { name: applied?.code ?? applied?.name ?? '' } });
}

/** Locks the promotions that have a limit per customer, and then the coupons. Gift cards and stock come after. */
export async function takeUses(db: Db, order: Order): Promise<void> {
  if (order.promotions.length === 0) return;
  const { id: orderId, email, customerId } = order;
  const isApplied = isAnyOf(
    promotions.id,
    order.promotions.map(({ id }) => id),
  );
  const isLimited = and(isApplied, isNotNull(promotions.usesPerCustomer));
  const limited = await db.select().from(promotions).where(isLimited).orderBy(promotions.id).for('no key update');
  if (limited.length > 0) {
    // A statement of its own, so that it counts what the lock's last holder wrote.
    const isSpent = sql`${usesBy(email, customerId)} >= uses_per_customer`;
    const [spent] = await db.select().from(promotions).where(and(isLimited, isSpent));
    if (spent) throw unavailable(order.promotions.find(({ id }) => id === spent.id));
  }

  for (const couponId of couponIdsOf(order)) {
    const [taken] = await db
      .update(coupons)
      .set({ uses: sql`uses + 1` })
      .where(and(eq(coupons.id, couponId), sql`active and coalesce(uses < max_uses, true)`))
      .returning({ id: coupons.id });
    if (!taken) throw unavailable(order.promotions.find((applied) => applied.couponId === couponId));
  }
  await db.execute(sql`
    insert into promotion_uses (order_id, promotion_id, email, customer_id)
    select ${orderId}::uuid, id, ${email}::text, ${customerId}::uuid from promotions where ${isApplied}`);
}

/** For an order that is cancelled. A paid one gives back only the codes that somebody bought. */
export async function giveUsesBack(db: Db, order: Order, { wasPaid }: { wasPaid: boolean }): Promise<void> {
  const freed = wasPaid ? [] : order.promotions.map(({ id }) => id);
  for (const couponId of couponIdsOf(order)) {
    const givenBack = await db
      .update(coupons)
      .set({ uses: sql`uses - 1` })
      .where(and(eq(coupons.id, couponId), wasPaid ? eq(coupons.isSold, true) : undefined))
      .returning();
    freed.push(...givenBack.map(({ promotionId }) => promotionId));
  }
  if (freed.length === 0) return;
  await db
    .delete(promotionUses)
    .where(and(eq(promotionUses.orderId, order.id), isAnyOf(promotionUses.promotionId, freed)));
}
