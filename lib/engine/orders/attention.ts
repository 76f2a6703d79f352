import type { StoreContext } from '@/lib/platform/operations/define';
import { addToHistory } from './history';
import { mailAbout } from './order-mail';
import type { OrderRow } from './order-rows';
import { changeOrder } from './order-rows';
import type { attentionReasons } from './schema';

/** For money that no rule can settle. The order stays marked until staff say that they have dealt with it. */
export async function callForAttention(
  context: StoreContext,
  order: OrderRow,
  reason: (typeof attentionReasons)[number],
): Promise<OrderRow> {
  await addToHistory(context, order, { kind: 'attention', facts: { state: reason } });
  await mailAbout(context, order, { kind: 'staff-attention', attention: reason });
  return changeOrder(context.db, order, { attention: reason });
}
