import { z } from 'zod';
import { customValues } from '@/lib/engine/fields/values';
import { onlyRow } from '@/lib/platform/db/columns';
import { sumOf } from '@/lib/platform/money/amounts';
import type { Privilege } from '@/lib/platform/operations/access';
import { holdsPrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { creditGroups, uncreditedTotals } from './documents/credit';
import { refundedAhead } from './documents/credit-return';
import { canReinstate } from './move-order';
import { allFieldsOf } from './order-fields';
import type { OrderRow } from './order-rows';
import { findOrder, isOrderNamed, lockOrder } from './order-rows';
import { orderView } from './order-view';
import {
  paymentView,
  readPayments,
  readRefunds,
  refundableOf,
  refundView,
  toPaymentView,
  toRefundView,
} from './payments/payment-rows';
import { orderRecords, readRecords, viewOrders } from './read-orders';
import { revealed } from './registries/concealed-address';
import { attentionReasons } from './schema';
import { nextCodesOf, readStatuses, statusOf, statusView } from './statuses';

export const listedOrder = orderView.extend({
  number: z.string().nullable().describe('Null without the privilege to see it, as are tracking and the custom fields'),
  customFields: customValues.nullable(),
  placedBy: z.string().nullable().describe('The member of staff who shopped for the customer'),
  attention: z.enum(attentionReasons).nullable(),
});

export const staffOrder = listedOrder.extend({
  ...orderRecords.shape,
  payments: z.array(paymentView),
  refunds: z.array(refundView),
  refundable: z.int().describe('What has been paid, less the refunds that are done or under way'),
  uncredited: z.record(z.enum(creditGroups), z.int()).describe('What no credit note has taken off yet, with its tax'),
  refundedAhead: z.int().describe('What has been refunded for items beyond the returns that were received'),
  acceptedTerms: z.string().nullable(),
  nextStatuses: z.array(statusView.pick({ code: true, name: true, stage: true })),
  canEditAddress: z.boolean(),
  canReinstate: z.boolean(),
});

export type ListedOrder = z.output<typeof listedOrder>;
export type StaffOrder = z.output<typeof staffOrder>;

export const canEditAddress = ({ shippingAddress, shippedAt, stage }: OrderRow): boolean =>
  shippingAddress !== null && !shippedAt && stage !== 'cancelled';

export function ifPrivileged<T>({ actor, store }: StoreContext, privilege: Privilege, value: T): T | null {
  return holdsPrivilege(actor, privilege, store) ? value : null;
}

/** Adds what only staff see, and blanks what this member of staff may not. */
export async function asStaffSeeThem(context: StoreContext, rows: OrderRow[]): Promise<ListedOrder[]> {
  return (await viewOrders(context, rows.map(revealed))).map((view, at) => {
    const order = found(rows[at]);
    const { placedBy, attention, concealedAddress } = order;
    const readable = ifPrivileged(context, 'seeOrderFields', order.customFields);
    const fields = allFieldsOf(context, { ...revealed(order), customFields: readable ?? [] });
    return {
      ...view,
      ...fields,
      number: ifPrivileged(context, 'seeOrderNumber', view.number),
      trackingNumber: ifPrivileged(context, 'seeTracking', view.trackingNumber),
      trackingUrl: ifPrivileged(context, 'seeTracking', view.trackingUrl),
      customFields: readable && fields.customFields,
      isAddressConcealed: concealedAddress !== null,
      placedBy,
      attention,
    };
  });
}

async function viewAsStaff(context: StoreContext, order: OrderRow): Promise<StaffOrder> {
  const { db } = context;
  const [listed, records, attempts, paidBack, statuses, uncredited] = await Promise.all([
    asStaffSeeThem(context, [order]),
    readRecords(context, order),
    readPayments(db, order),
    readRefunds(db, order),
    readStatuses(context),
    uncreditedTotals(db, order),
  ]);
  const next = nextCodesOf(order, statusOf(statuses, order.status));
  return {
    ...onlyRow(listed),
    ...records,
    payments: attempts.map(toPaymentView),
    refunds: paidBack.map(toRefundView),
    refundable: sumOf(attempts.map(refundableOf)),
    uncredited,
    refundedAhead: await refundedAhead(db, order),
    acceptedTerms: order.acceptedTerms,
    nextStatuses: statuses
      .filter(({ code }) => next.includes(code))
      .map(({ code, name, stage }) => ({ code, name, stage })),
    canEditAddress: canEditAddress(order),
    canReinstate: canReinstate(order, paidBack),
  };
}

export async function readStaffOrder(context: StoreContext, { number }: { number: string }): Promise<StaffOrder> {
  return viewAsStaff(context, await findOrder(context.db, isOrderNamed(context, number)));
}

/** Locks the order that staff have named, changes it, and answers with how it stands then. */
export async function workOnOrder(
  context: StoreContext,
  number: string,
  work: (order: OrderRow) => Promise<unknown>,
): Promise<StaffOrder> {
  const order = await lockOrder(context.db, isOrderNamed(context, number));
  await work(order);
  return readStaffOrder(context, { number: order.id });
}
