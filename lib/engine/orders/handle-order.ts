import { isAllowed } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText, slug } from '@/lib/platform/operations/fields';
import { invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { followPayment } from './downloads/release';
import { requireFieldPrivileges, trackingNumber } from './edit-order';
import type { Remark } from './history';
import { addToHistory, remark } from './history';
import { askForTrackingNumber } from './hooks/numbers';
import { moveOrder, reinstate } from './move-order';
import { mailAbout } from './order-mail';
import type { OrderRow } from './order-rows';
import { changeOrder, namedOrder } from './order-rows';
import { staffOrder, workOnOrder } from './staff-order-view';
import { CANCELLED, nextCodesOf, readStatuses, statusOf } from './statuses';

async function moveAsAllowed(context: StoreContext, order: OrderRow, code: string, said: Remark): Promise<void> {
  const statuses = await readStatuses(context);
  const from = statusOf(statuses, order.status);
  const to = statuses.find((status) => status.code === code);
  if (!to) throw invalidField('status', 'unknownStatus', { code });
  // Or a role that is denied cancelling could do it by a change of status.
  if (to.stage === 'cancelled' && !isAllowed(context.actor, cancelOrder, context.store)) throw new Problem('forbidden');
  if (from.stage === 'cancelled') throw wrongState('orderCancelled');
  if (!nextCodesOf(order, from).includes(code)) throw wrongState('moveNotAllowed', { from: from.name, to: to.name });
  const isLeaving = to.stage === 'shipped' && from.stage !== 'shipped';
  const trackingNumber = isLeaving ? await askForTrackingNumber(context, order) : undefined;
  await moveOrder(
    context,
    trackingNumber ? await changeOrder(context.db, order, { trackingNumber }) : order,
    code,
    said,
  );
}

export const changeOrderStatus = defineOperation({
  name: 'changeOrderStatus',
  summary: 'Move an order to one of the statuses that may follow its own',
  route: 'POST /admin/orders/{number}/status',
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend({ status: slug, trackingNumber, ...remark.shape }),
  output: staffOrder,
  run(context, { number, status, trackingNumber, ...said }) {
    requireFieldPrivileges(context, { trackingNumber });
    return workOnOrder(context, number, async (order) => {
      const tracked = trackingNumber === undefined ? order : await changeOrder(context.db, order, { trackingNumber });
      await moveAsAllowed(context, tracked, status, said);
    });
  },
});

export const cancelOrder = defineOperation({
  name: 'cancelOrder',
  summary: 'Cancel an order, put its stock back and credit its invoice. Only what gift cards paid goes back by itself.',
  route: 'POST /admin/orders/{number}/cancel',
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend(remark.shape),
  output: staffOrder,
  run: (context, { number, ...said }) =>
    workOnOrder(context, number, (order) => moveAsAllowed(context, order, CANCELLED, said)),
});

export const reinstateOrder = defineOperation({
  name: 'reinstateOrder',
  summary: 'Go ahead with an order that was cancelled before it was invoiced, if its stock can still be had',
  route: 'POST /admin/orders/{number}/reinstate',
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder,
  output: staffOrder,
  run: (context, { number }) =>
    workOnOrder(context, number, async (order) => followPayment(context, await reinstate(context, order))),
});

export const commentOnOrder = defineOperation({
  name: 'commentOnOrder',
  summary: "Add a comment to an order's history",
  route: 'POST /admin/orders/{number}/comments',
  status: 201,
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend({ ...remark.shape, comment: requiredText(2000) }),
  output: staffOrder,
  run: (context, { number, comment, notify }) =>
    workOnOrder(context, number, async (order) => {
      await addToHistory(context, order, { kind: 'comment', comment, notified: notify });
      if (notify) await mailAbout(context, order, { kind: 'status', comment });
    }),
});

export const clearAttention = defineOperation({
  name: 'clearAttention',
  summary: 'Say that what an order was flagged for has been dealt with',
  route: 'POST /admin/orders/{number}/attended',
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend({ comment: remark.shape.comment }),
  output: staffOrder,
  run: (context, { number, comment }) =>
    workOnOrder(context, number, async (order) => {
      if (!order.attention) return;
      await changeOrder(context.db, order, { attention: null });
      await addToHistory(context, order, { kind: 'attended', comment });
    }),
});
