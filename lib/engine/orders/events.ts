import { defineEvent } from '@/lib/platform/events/events';
import type { StoreContext } from '@/lib/platform/operations/define';
import { type OrderRow, orderById } from './order-rows';

/**
 * An order has been placed, or its stage, balance, refunds or returns have changed. The order is locked. One change
 * may be told twice, so a listener works out what should be by now, and makes up the difference.
 */
export const orderChanged = defineEvent<OrderRow>('orderChanged');

export async function tellOfChange(context: StoreContext, { id }: OrderRow): Promise<void> {
  await orderChanged.emit(context, await orderById(context.db, id));
}

/** An order and its lines have been saved, whether or not it still waits for its gateway. Gift cards pay after this. */
export const orderPlaced = defineEvent<OrderRow>('orderPlaced');

/** `from` is the code of the status that it has left. What follows from the move, such as restocking, comes after this. */
export const orderStatusChanged = defineEvent<{ order: OrderRow; from: string }>('orderStatusChanged');

/** Its number, tracking number, custom fields, address, account or way to pay has changed. */
export const orderEdited = defineEvent<{ id: string }>('orderEdited');

/** An import has added orders, or changed some that it had added before. */
export const ordersImported = defineEvent<{ ids: string[] }>('ordersImported');

/** What has become of one of an order's payments, refunds or returns. */
export interface OrderRecord<Outcome extends string> {
  orderId: string;
  id: string;
  outcome: Outcome;
}

export const paymentChanged = defineEvent<OrderRecord<'received' | 'declined' | 'undone'>>('paymentChanged');
export const refundEnded = defineEvent<OrderRecord<'completed' | 'failed'>>('refundEnded');
export const returnChanged =
  defineEvent<OrderRecord<'requested' | 'approved' | 'declined' | 'received'>>('returnChanged');
