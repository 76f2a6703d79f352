import { z } from 'zod';
import { paymentOffer, toPaymentOffer } from '@/lib/engine/pricing/offers';
import type { StoreContext } from '@/lib/platform/operations/define';
import { instant } from '@/lib/platform/operations/fields';
import { asShopperSeesIt } from './history';
import type { OrderRow } from './order-rows';
import { ownOrder } from './order-view';
import type { PaymentRow } from './payments/payment-rows';
import { hasPaidMoney, isMoneyUnderWay, readPayments } from './payments/payment-rows';
import { paymentStatuses } from './payments/schema';
import { awaitsGateway, waysToPay } from './payments/ways-to-pay';
import { orderRecords, readRecords, viewOwnOrder } from './read-orders';
import { returnDeadline } from './returns/return-rows';

export const shopperOrder = ownOrder.extend({
  ...orderRecords.shape,
  lastPayment: z.enum(paymentStatuses).nullable().describe('How the latest attempt at paying stands'),
  paymentMethods: z.array(paymentOffer).describe('The ways in which it can be paid now'),
  cardPayments: z
    .array(z.object({ name: z.string(), amount: z.int() }))
    .describe('What gift cards paid, before refunds'),
  canCancel: z.boolean(),
  returnUntil: instant.nullable().describe('Null while no return can be asked for'),
});

export type ShopperOrder = z.output<typeof shopperOrder>;

/** Once it is invoiced, or money is on its way, cancelling is for staff. */
export function mayShopperCancel(order: OrderRow, attempts: PaymentRow[]): boolean {
  return awaitsGateway(order) && !hasPaidMoney(attempts) && !isMoneyUnderWay(attempts);
}

export async function viewAsShopper(context: StoreContext, order: OrderRow): Promise<ShopperOrder> {
  const [view, records, attempts] = await Promise.all([
    viewOwnOrder(context, order),
    readRecords(context, order),
    readPayments(context.db, order),
  ]);
  const hasUnitsLeft = view.lines.some(({ quantity, returned }) => returned < quantity);
  return {
    ...view,
    ...records,
    history: asShopperSeesIt(records.history),
    lastPayment: attempts.findLast(({ giftCardId }) => !giftCardId)?.status ?? null,
    paymentMethods: isMoneyUnderWay(attempts) ? [] : (await waysToPay(context, order)).map(toPaymentOffer),
    cardPayments: attempts
      .filter(({ giftCardId, received }) => giftCardId && received > 0)
      .map(({ methodName, received }) => ({ name: methodName, amount: received })),
    canCancel: mayShopperCancel(order, attempts),
    returnUntil: (hasUnitsLeft && returnDeadline(context, order)?.toISOString()) || null,
  };
}
