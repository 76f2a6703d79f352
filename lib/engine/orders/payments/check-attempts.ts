import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { dueOn, orderById } from '@/lib/engine/orders/order-rows';
import { isRefusal } from '@/lib/engine/pricing/gateway';
import type { StoreContext } from '@/lib/platform/operations/define';
import { carryOn, lineFor } from './gateway-line';
import type { PaymentRow } from './payment-rows';
import { isUnsettled } from './payment-rows';
import { settle } from './settle';

export function isWanted(order: OrderRow, payment: PaymentRow): boolean {
  return isUnsettled(payment) && order.stage !== 'cancelled' && dueOn(order) >= payment.amount;
}

/** Asks the gateway how an attempt stands, and acts on the answer. */
export async function checkAttempt(context: StoreContext, payment: PaymentRow): Promise<PaymentRow> {
  const order = await orderById(context.db, payment.orderId);
  const { gateway, call, charge } = await lineFor(context, order, payment);
  return settle(context, payment, await gateway.check(call, charge, isWanted(order, payment)));
}

async function closeAttempt(context: StoreContext, payment: PaymentRow): Promise<void> {
  const { gateway, call, charge } = await lineFor(context, await orderById(context.db, payment.orderId), payment);
  // A refusal means that it has ended already, perhaps by being paid.
  await gateway.abandon?.(call, charge).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
  });
  const report = await gateway.check(call, charge, false);
  await settle(context, payment, report.status === 'open' ? { status: 'expired' } : report);
}

/** Stops open attempts from being paid. One whose gateway does not answer stays open, and is asked about again. */
export async function closeAttempts(context: StoreContext, attempts: PaymentRow[]): Promise<void> {
  for (const payment of attempts) if (payment.status === 'open') await closeAttempt(context, payment).catch(carryOn);
}

export async function checkAttempts(context: StoreContext, attempts: PaymentRow[]): Promise<void> {
  for (const payment of attempts) if (isUnsettled(payment)) await checkAttempt(context, payment).catch(carryOn);
}
