import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { readPayments } from '@/lib/engine/orders/payments/payment-rows';
import type { Db } from '@/lib/platform/db/handles';
import { giftsOf, lockCodes } from './gift-rows';

/** Locks the gifts that an order bought and the cards that paid it. Checkout takes these before stock and counters. */
export async function holdGiftsOf(db: Db, order: OrderRow): Promise<void> {
  const cardIds = (await readPayments(db, order)).flatMap(({ giftCardId }) => giftCardId ?? []);
  await lockCodes(db, await giftsOf(db, order.id), cardIds);
}
