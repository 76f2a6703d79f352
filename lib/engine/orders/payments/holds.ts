import { addToHistory } from '@/lib/engine/orders/history';
import { mailAbout } from '@/lib/engine/orders/order-mail';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { changeOrder } from '@/lib/engine/orders/order-rows';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { hasPaidMoney, minutesAfter, readPayments } from './payment-rows';
import { awaitsGateway } from './ways-to-pay';

const MINUTES_AFTER_BANK_REFUSAL = 24 * 60;

/** Gives a locked order that waits for its gateway at least this long to be paid. */
async function holdFor({ db, now }: StoreContext, order: OrderRow, minutes: number): Promise<OrderRow> {
  const holdUntil = new Date(Math.max(+minutesAfter(now, minutes), +(order.holdUntil ?? now)));
  return changeOrder(db, order, { holdUntil, followUpAt: order.followUpAt ?? holdUntil });
}

/** Money ends a hold. When all of it turns out to have been marked by mistake, the clock starts again. */
export async function resumeHold(context: StoreContext, order: OrderRow): Promise<void> {
  if (awaitsGateway(order) && !hasPaidMoney(await readPayments(context.db, order)))
    await holdFor(context, order, context.store.holdMinutes);
}

/** A bank can take days to refuse, and the shopper, who believes that they have paid, has long since left. */
export async function inviteAnotherTry(context: StoreContext, before: OrderRow): Promise<void> {
  if (!before.holdUntil) return;
  const order = await holdFor(context, before, MINUTES_AFTER_BANK_REFUSAL);
  const comment = translatorFor(order.language)('paymentFailedLater');
  await addToHistory(context, order, { kind: 'comment', comment, notified: true });
  await mailAbout(context, order, { kind: 'status', comment });
}
