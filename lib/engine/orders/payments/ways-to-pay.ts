import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { dueOn } from '@/lib/engine/orders/order-rows';
import { exchangeOfOrder } from '@/lib/engine/orders/own-currency';
import { revealed } from '@/lib/engine/orders/registries/concealed-address';
import type { Method } from '@/lib/engine/pricing/methods';
import { ofKind } from '@/lib/engine/pricing/methods';
import { canCharge, feeOf } from '@/lib/engine/pricing/offers';
import { PAYMENT_FEE } from '@/lib/engine/pricing/price-basket';
import { termsFor } from '@/lib/engine/pricing/terms';
import type { StoreContext } from '@/lib/platform/operations/define';

/** It was placed for a gateway, and has been neither paid nor given up. */
export const awaitsGateway = (order: OrderRow): boolean =>
  order.stage === 'awaiting-payment' && !order.confirmedAt && dueOn(order) > 0;

/** An order's total is fixed, so a second try can use only a method that would have added the same fee. */
export async function waysToPay(context: StoreContext, order: OrderRow): Promise<Method<'payment'>[]> {
  if (!awaitsGateway(order)) return [];
  const { usable } = await termsFor(
    context,
    revealed(order).shippingAddress ?? order.billingAddress,
    exchangeOfOrder(context.store, order),
  );
  const fee = order.extras.find(({ code }) => code === PAYMENT_FEE)?.amount ?? 0;
  return ofKind(usable, 'payment').filter(
    (method) =>
      !(order.concealedAddress && method.module.meetsBuyer) &&
      (method.code === order.paymentMethod || feeOf(method) === fee) &&
      canCharge(method, dueOn(order), order.currency),
  );
}
