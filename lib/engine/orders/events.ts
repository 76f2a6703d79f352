import { defineEvent } from '@/lib/platform/events/events';
import type { StoreContext } from '@/lib/platform/operations/define';
import { findOrder, isOrder, type OrderRow } from './order-rows';

/**
 * An order has been placed, or its stage, balance, refunds or returns have changed. The order is locked. One change
 * may be told twice, so a listener works out what should be by now, and makes up the difference.
 */
export const orderChanged = defineEvent<OrderRow>('orderChanged');

export async function tellOfChange(context: StoreContext, { id }: OrderRow): Promise<void> {
  await orderChanged.emit(context, await findOrder(context.db, isOrder(id)));
}
