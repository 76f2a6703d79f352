import { and, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { addToHistory } from '@/lib/engine/orders/history';
import { moveOrder } from '@/lib/engine/orders/move-order';
import { isOrder, lockOrder } from '@/lib/engine/orders/order-rows';
import { orders } from '@/lib/engine/orders/schema';
import { CANCELLED } from '@/lib/engine/orders/statuses';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { log } from '@/lib/platform/log';
import type { StoreContext } from '@/lib/platform/operations/define';
import { daysBefore, wordsOf } from './standard-job';

/**
 * Over `orders`. One that waits for a gateway has a hold, and is released only once the gateway has been asked. Any
 * sign of money keeps an order, but for a gift card's, which goes back to the card.
 */
const isAbandoned = (before: Date): SQL => sql`stage = 'awaiting-payment' and hold_until is null
  and imported_as is null and attention is null and created_at < ${before.toISOString()}::timestamptz
  and not exists (select from payments where order_id = orders.id and gift_card_id is null
    and (received > 0 or payments.status in ('open', 'processing', 'mismatched')))
  and not exists (select from order_events
    where order_id = orders.id and order_events.created_at >= ${before.toISOString()}::timestamptz)`;

/** Every payment locks its order first, so this second look cannot miss one. */
async function cancelIfAbandoned(context: StoreContext, id: string, before: Date, notify: boolean): Promise<boolean> {
  const order = await lockOrder(context.db, isOrder(id));
  if ((await context.db.$count(orders, and(isOrder(id), isAbandoned(before)))) === 0) return false;
  await addToHistory(context, order, { kind: 'expired' });
  await moveOrder(context, order, CANCELLED, { notify });
  return true;
}

export const unpaidOrders = defineJob({
  code: 'unpaid-orders',
  ...wordsOf('unpaidOrders'),
  cron: '0 5 * * *',
  needs: { panel: 'orders', right: 'edit' },
  settings: z.object({ unpaidDays: setting.within(1, 365, 30), mailsCancellation: setting.checkbox(true) }),
  async run(context, { unpaidDays, mailsCancellation }) {
    const before = daysBefore(context.now, unpaidDays);
    let [count, failures] = [0, 0];
    for (const { id } of await context.db.select({ id: orders.id }).from(orders).where(isAbandoned(before))) {
      context.signal.throwIfAborted();
      try {
        if (await context.step((step) => cancelIfAbandoned(step, id, before, mailsCancellation))) count += 1;
      } catch (err) {
        failures += 1;
        log.warn({ err, order: id }, 'An unpaid order could not be cancelled');
      }
    }
    // No order's number: seeing one is a privilege.
    if (failures > 0) await context.warn('jobLog.ordersLeft', { count: failures });
    await context.log('jobLog.orders', { count });
  },
});
