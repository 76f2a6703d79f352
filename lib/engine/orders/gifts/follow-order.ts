import { eq } from 'drizzle-orm';
import { deliverIfWhole } from '@/lib/engine/orders/downloads/release';
import { orderChanged } from '@/lib/engine/orders/events';
import { type OrderRow, orderById } from '@/lib/engine/orders/order-rows';
import { isPaidUp } from '@/lib/engine/orders/paid-units';
import { setCouponsActive } from '@/lib/engine/pricing/promotions/sold-coupons';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { type Gift, giftsOf, lockCodes } from './gift-rows';
import { issue } from './issue';
import { takeBack } from './ledger';
import { gifts } from './schema';
import { shareBack, worthOf } from './share-back';
import { takenBackByLine } from './taken-back';

async function setTakenBack(context: StoreContext, gift: Gift, takenBack: number): Promise<void> {
  if (takenBack === gift.takenBack) return;
  const { db } = context;
  await db.update(gifts).set({ takenBack }).where(eq(gifts.id, gift.id));
  if (gift.cardId) await takeBack(context, gift.cardId, takenBack - gift.takenBack, gift.orderId);
  if (gift.couponId) await setCouponsActive(db, [gift.couponId], takenBack === 0 && !gift.voidedAt);
}

async function sharesWhenPaid(db: Db, order: OrderRow, all: Gift[]): Promise<[Gift, number][]> {
  const byLine = new Map<string, Gift[]>();
  for (const gift of all) byLine.set(found(gift.lineId), [...(byLine.get(found(gift.lineId)) ?? []), gift]);
  const targets = await takenBackByLine(db, order, byLine);
  return [...byLine].flatMap(([lineId, units]) => [...shareBack(units, found(targets.get(lineId)))]);
}

const selectGifts = compiled((db, { orderId }: Given<{ orderId: string }>) =>
  db.select().from(gifts).where(eq(gifts.orderId, orderId)),
);

/** Works out from the books what a locked order's gifts should be worth by now, and makes up the difference. */
export async function followOrder(context: StoreContext, { id }: OrderRow): Promise<void> {
  const { db } = context;
  const rows = await selectGifts(db, { orderId: id });
  if (rows.length === 0) return;
  await lockCodes(db, rows);
  const [order, all] = [await orderById(db, id), await giftsOf(db, id)];
  if (!isPaidUp(order) || order.stage === 'cancelled') {
    for (const gift of all) if (gift.issuedAt) await setTakenBack(context, gift, worthOf(gift));
    return;
  }
  let hasIssued = false;
  for (const [gift, takenBack] of await sharesWhenPaid(db, order, all)) {
    await setTakenBack(context, gift, takenBack);
    if (gift.issuedAt || gift.voidedAt || takenBack === worthOf(gift)) continue;
    await issue(context, { ...gift, takenBack });
    hasIssued = true;
  }
  if (hasIssued) await deliverIfWhole(context, order);
}

export const giftsFollowOrder = orderChanged.listener(followOrder);
