import { dueOn, findOrder, isOrder, type OrderRow } from '@/lib/engine/orders/order-rows';
import { readRefunds } from '@/lib/engine/orders/payments/payment-rows';
import { readerOf } from '@/lib/platform/i18n/messages';
import { formatMoney, sumOf } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { wrongState } from '@/lib/platform/operations/problem';
import { giftsOf } from './gift-rows';
import { lossOn } from './taken-back';

/** Once a refund has been written: the store must still hold the price of whatever was spent before it was taken back. */
export async function requireSpentGiftsPaid(context: StoreContext, { id }: OrderRow): Promise<void> {
  const { db } = context;
  const loss = sumOf((await giftsOf(db, id)).map(lossOn));
  if (loss === 0) return;
  const order = await findOrder(db, isOrder(id));
  const pending = (await readRefunds(db, order)).filter(({ status }) => status === 'pending');
  const held = Math.max(0, -dueOn(order) - sumOf(pending.map(({ amount }) => amount)));
  if (loss > held)
    throw wrongState('giftSpent', { amount: formatMoney(loss - held, order.currency, readerOf(context).language) });
}
